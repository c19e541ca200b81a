// Finds what an SDK folder holds. Such a folder has api/, and may have kits/ and arkts/.

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

import { readModule } from './module.js'
import { GLOBALS, moduleName } from './names.js'
import { parse } from './syntax.js'

/** The declarations of the web-like UI framework, which ArkTS apps do not see. */
const WEB_LIKE = 'common/'

function declarationFiles(sdk) {
  if (!existsSync(path.join(sdk, 'api'))) throw new Error(`${sdk} is no SDK folder: it has no api/`)
  return ['api', 'kits', 'arkts']
    .map((folder) => path.join(sdk, folder))
    .filter((root) => existsSync(root))
    .flatMap((root) =>
      readdirSync(root, { recursive: true })
        .sort()
        .map((file) => ({
          file: path.join(root, file),
          id: file.replaceAll(path.sep, '/').replace(/\.d\.e?ts$/, ''),
        })),
    )
    .filter(({ file, id }) => /\.d\.e?ts$/.test(file) && !id.startsWith(WEB_LIKE))
    .filter(({ file }) => !isStaticTwin(file))
}

/** Where a module has both files, the .d.ets is for the statically typed ArkTS 1.2. */
const isStaticTwin = (file) => file.endsWith('.ets') && existsSync(file.replace(/ets$/, 'ts'))

/** Every module of the SDKs by name, and their globals as one more. */
export function readModules(folders) {
  const sources = new Map()
  for (const { file, id } of folders.flatMap(declarationFiles)) {
    const tree = parse(file)
    const name = moduleName(id)
    if (tree) sources.set(name, [...(sources.get(name) ?? []), { id, tree }])
  }
  const modules = [...sources].map(([name, files]) => [name, readModule(name, files)])
  return new Map(
    modules.filter(([name, { members }]) => name === GLOBALS || Object.keys(members).length > 0),
  )
}

/** The capabilities of each type of device. */
export function readDevices(folders) {
  const devices = {}
  for (const folder of folders.map((sdk) => path.join(sdk, 'api/device-define'))) {
    for (const file of existsSync(folder) ? readdirSync(folder).sort() : []) {
      // HarmonyOS adds to a type in `phone-hmos.json`, and OpenHarmony calls the phone `default`.
      const type = file.replace(/(-hmos)?\.json$/, '').replace(/^default$/, 'phone')
      const { SysCaps } = JSON.parse(readFileSync(path.join(folder, file), 'utf8'))
      devices[type] = [...new Set([...(devices[type] ?? []), ...SysCaps])].sort()
    }
  }
  return devices
}
