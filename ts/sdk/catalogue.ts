// Reads the catalogue: the names and values of the platform's API, a module at a time.

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

import { lazy, memoized } from '../util/lazy.js'
import type { Declaration, Members, Module, Reference, Shape } from './declarations.js'

export type * from './declarations.js'

const ROOT = fileURLToPath(new URL('catalogue', import.meta.url))
const MODULES = path.join(ROOT, 'modules')

/** The module that holds ArkUI's globals, and the platform's other ones. */
export const GLOBALS = 'globals'

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, 'utf8'))

export const sdkModule = memoized((name: string): Module | undefined => {
  const file = path.join(MODULES, `${name}.json`)
  return existsSync(file) ? (readJson(file) as Module) : undefined
})

/** The modules and kits that an app can import. */
export function importableModules(): string[] {
  return readdirSync(MODULES)
    .filter((file) => file.startsWith('@'))
    .map((file) => path.basename(file, '.json'))
    .sort()
}

/** The capabilities of each type of device. */
export const deviceCapabilities = lazy(
  () => readJson(path.join(ROOT, 'devices.json')) as Readonly<Record<string, string[]>>,
)

/** A declaration, with the place where it is declared and the name that it has there. */
export interface Entry<Kind extends Declaration = Declaration> {
  reference: Reference
  name: string
  declaration: Kind
}

export function splitReference(reference: Reference): { module: string; names: string[] } {
  const [module = '', names = ''] = reference.split('#')
  return { module, names: names === '' ? [] : names.split('.') }
}

/** Follows a reference, through any re-exports. Undefined if the platform has no such name. */
export const lookUp = memoized((reference: Reference): Entry | undefined => {
  const { module, names } = splitReference(reference)
  const members = sdkModule(module)?.members
  const root: Entry | undefined = members && {
    reference: `${module}#`,
    name: module,
    declaration: { kind: 'namespace', members },
  }
  return names.reduce((owner, name) => owner && memberOf(owner, name), root)
})

/** The members of a namespace, or a class's own static ones. */
export function membersOf(declaration: Declaration): Members {
  if (declaration.kind === 'namespace') return declaration.members
  return (isShape(declaration) && declaration.statics) || {}
}

export function memberOf(owner: Entry, name: string): Entry | undefined {
  const members = membersOf(owner.declaration)
  const member = Object.hasOwn(members, name) ? members[name] : undefined
  if (typeof member !== 'object') return member && lookUp(member)
  const separator = owner.reference.endsWith('#') ? '' : '.'
  return { reference: `${owner.reference}${separator}${name}`, name, declaration: member }
}

export function isShape(declaration: Declaration): declaration is Shape {
  return ['class', 'interface', 'struct'].includes(declaration.kind)
}

/** Whether a declaration exists when the program runs, and is not only a type. */
export function isValue({ kind }: Declaration): boolean {
  return kind !== 'type' && kind !== 'interface'
}

/** A class or interface and all that it extends, nearest first. For a component, its attributes. */
export const lineage = memoized((reference: Reference): readonly Entry<Shape>[] => {
  const entry = lookUp(reference)
  if (entry?.declaration.kind === 'component') return lineage(entry.declaration.attributes)
  if (!entry || !isShape(entry.declaration)) return []
  const { declaration } = entry
  return [{ ...entry, declaration }, ...(declaration.extends ?? []).flatMap(lineage)]
})

export type InstanceMembers = Record<'methods' | 'properties' | 'optional', string[]>

/** The members of an instance, inherited ones included. A component's methods are its attributes. */
export function instanceMembers(reference: Reference): InstanceMembers {
  const shapes = lineage(reference)
  const all = (list: keyof InstanceMembers) => [
    ...new Set(shapes.flatMap(({ declaration }) => declaration[list] ?? [])),
  ]
  return { methods: all('methods'), properties: all('properties'), optional: all('optional') }
}
