import { existsSync } from 'node:fs'
import type { LoadHook, ResolveHook } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'

import { isPlatformOrNative } from '../arkts/platform.js'
import { withoutSuppliedSubpath } from '../arkts/resolve.js'
import { GENERATED, generatedSource } from './generated-source.js'
import { findForImporter, importedNames, isAppSource } from './imports.js'

const SCHEME = 'ohkits-platform:'

const fileOf = (url: string | undefined) =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined

export const resolve: ResolveHook = async (written, context, nextResolve) => {
  const specifier = withoutSuppliedSubpath(written)
  const importer = fileOf(context.parentURL)
  if (isPlatformOrNative(specifier)) {
    const names = importer && existsSync(importer) ? importedNames(importer, written) : []
    return { url: `${SCHEME}${specifier}?${names.join()}`, shortCircuit: true }
  }
  const file = importer && findForImporter(specifier, importer)
  if (file?.startsWith(GENERATED)) return { url: file, shortCircuit: true }
  return file
    ? { url: pathToFileURL(file).href, shortCircuit: true }
    : nextResolve(specifier, context)
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const file = fileOf(url)
  if (url.startsWith(SCHEME)) {
    const [specifier = '', names = ''] = url.slice(SCHEME.length).split('?')
    const { platformSource } = await import('./platform-source.js')
    return {
      format: 'module',
      source: platformSource(specifier, names.split(',').filter(Boolean)),
      shortCircuit: true,
    }
  }
  if (url.startsWith(GENERATED))
    return { format: 'module', source: generatedSource(url), shortCircuit: true }
  if (!file || !isAppSource(file)) return nextLoad(url, context)
  const { arktsSource } = await import('./arkts-source.js')
  return { format: 'module', source: arktsSource(file), shortCircuit: true }
}
