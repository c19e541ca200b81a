// The sources that derive from the modules' declarations.

import path from 'node:path'

const json = (value) => JSON.stringify(value, null, 2)
const inKits = (folder) => path.posix.relative('kits', folder)
const kitOf = ({ folder }) => (folder.startsWith('kits/') ? folder.split('/')[1] : undefined)

function refuseDuplicates(modules, field) {
  const owners = new Map()
  for (const { folder, [field]: entries } of modules) {
    for (const { name } of entries) {
      if (owners.has(name))
        throw new Error(`${name} is declared by both ${owners.get(name)} and ${folder}.`)
      owners.set(name, folder)
    }
  }
}

function barrel(kit, modules) {
  return modules
    .filter((module) => kitOf(module) === kit)
    .flatMap(({ reExports }) => reExports)
    .map(({ clause, file }) => {
      const relative = path.posix.relative(`kits/${kit}`, file)
      return `${clause} '${relative.startsWith('.') ? '' : './'}${relative}'`
    })
    .join('\n')
}

function nameTable(kits, modules) {
  const table = Object.fromEntries([
    ...kits.map((kit) => [`@kit.${kit}`, { folder: kit }]),
    ...modules.flatMap(({ folder, imports }) =>
      imports.map(({ name, main }) => [name, { folder: inKits(folder), main }]),
    ),
  ])
  return `export const PLATFORM_MODULES: Record<string, { folder: string; main?: string }> = ${json(table)}`
}

function folderTables(modules) {
  const foldersWith = {}
  for (const { folder, fields } of modules)
    for (const field of fields) (foldersWith[field] ??= []).push(folder)
  const leftovers = modules
    .filter(({ fields }) => fields.includes('resume'))
    .map(({ folder, leftovers }) => [folder, leftovers])
  return `import type { Leftovers, ModuleDeclaration } from './declaration.js'

export const FOLDERS_WITH: { [Field in keyof ModuleDeclaration]?: string[] } = ${json(foldersWith)}

export const LEFTOVERS: Record<string, Leftovers> = ${json(Object.fromEntries(leftovers))}`
}

/** The getters for `field`, which is `controls` or `testControls`. */
function getters(modules, field, inherited = []) {
  return modules
    .flatMap(({ folder, [field]: controls }) =>
      controls.map(({ name, comment = '' }) => {
        const type = `typeof import('../${folder}/module.js').default`
        const modifier = inherited.includes(name) ? 'override ' : ''
        return `
  ${comment}
  ${modifier}get ${name}(): InstanceType<(${type})['${field}']['${name}']> {
    return this.system.service(declarationIn<${type}>('${folder}').${field}.${name})
  }`
      }),
    )
    .join('\n')
}

function controlsClass(modules) {
  return `import type { Device } from '../device/device.js'
import { declarationIn } from '../system/modules/declared.js'

export abstract class ModuleControls {
  /** @internal */
  abstract readonly system: Device
${getters(modules, 'controls')}
}`
}

function testControlsClass(modules) {
  const inherited = modules.flatMap(({ controls }) => controls.map(({ name }) => name))
  return `import { DeviceControls } from '../controls/device-controls.js'
import { declarationIn } from '../system/modules/declared.js'

export abstract class ModuleTestControls extends DeviceControls {${getters(modules, 'testControls', inherited)}
}`
}

/** The text of each derived file, by its path from `ts/`. */
export function deriveSources(modules) {
  for (const field of ['imports', 'controls', 'testControls']) refuseDuplicates(modules, field)
  const exporting = modules.filter((module) => kitOf(module) && module.reExports.length > 0)
  const kits = [...new Set(exporting.map(kitOf))]
  return new Map([
    ...kits.map((kit) => [`kits/${kit}/index.ts`, barrel(kit, modules)]),
    ['kits/names.generated.ts', nameTable(kits, modules)],
    ['system/modules/folders.generated.ts', folderTables(modules)],
    ['controls/controls.generated.ts', controlsClass(modules)],
    ['testing/controls.generated.ts', testControlsClass(modules)],
  ])
}
