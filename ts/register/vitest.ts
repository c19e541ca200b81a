import { existsSync } from 'node:fs'

import { isPlatformOrNative } from '../arkts/platform.js'
import { withoutSuppliedSubpath } from '../arkts/resolve.js'
import { arktsSource } from './arkts-source.js'
import { GENERATED, generatedSource } from './generated-source.js'
import { findForImporter, importedNames, isAppSource } from './imports.js'
import { platformSource } from './platform-source.js'

const PREFIX = '\0ohkits:'

export interface VitestPlugin {
  name: string
  enforce: 'pre'
  config(): object
  resolveId(specifier: string, importer?: string): string | undefined
  load(id: string): string | undefined
}

/** Does for Vitest what `ohkits/register` does for Node. */
export default function ohkits(): VitestPlugin {
  return {
    name: 'ohkits',
    enforce: 'pre',
    // There must be one copy of ohkits, even where it is linked and not installed.
    config: () => ({
      test: {
        server: {
          deps: {
            external: [
              new RegExp(new URL('..', import.meta.url).pathname.replace(/[^\w/]/g, '\\$&')),
            ],
          },
        },
      },
    }),
    resolveId(written, importer = '') {
      const specifier = withoutSuppliedSubpath(written)
      if (!existsSync(importer)) return undefined
      if (!isPlatformOrNative(specifier)) return findForImporter(specifier, importer)
      return PREFIX + [specifier, ...importedNames(importer, written)].join()
    },
    load(id) {
      if (id.startsWith(GENERATED)) return generatedSource(id)
      if (!id.startsWith(PREFIX)) return isAppSource(id) ? arktsSource(id) : undefined
      const [specifier = '', ...names] = id.slice(PREFIX.length).split(',')
      return platformSource(specifier, names)
    },
  }
}
