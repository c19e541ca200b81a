// Makes what ohkits lacks of the platform from the catalogue: real enums and constants, base
// classes that can be extended, and for the rest something that throws 801.

import {
  type Constant,
  type Entry,
  type Enum,
  isShape,
  isValue,
  lineage,
  lookUp,
  memberOf,
  membersOf,
  type Reference,
  splitReference,
} from '../sdk/catalogue.js'
import {
  constructUnbuilt,
  markUnbuilt,
  unbuiltFunction,
  unbuiltGetter,
  unbuiltValue,
} from './unbuilt.js'

type Class = abstract new (...args: never[]) => unknown

function entryAt(reference: Reference): Entry {
  const entry = lookUp(reference)
  if (!entry) throw new Error(`The SDK catalogue has no ${reference}`)
  return entry
}

/** The import that leads to a declaration, if one leads straight to it. */
function specifierOf({ reference }: Entry): string | undefined {
  const { module } = splitReference(reference)
  return module.startsWith('@') ? module : undefined
}

/** What an error calls a declaration: `@ohos.net.http.createHttp`, or `LayoutPolicy`. */
export function labelOf(entry: Entry): string {
  const { module, names } = splitReference(entry.reference)
  if (!specifierOf(entry)) return names.join('.')
  const isDefault = lookUp(`${module}#default`)?.reference === `${module}#${names[0]}`
  return [module, ...names.slice(isDefault ? 1 : 0)].join('.')
}

function define(target: object, name: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true })
}

/** A property that is worked out when read, and that can be assigned to like any other. */
export function defineLazy(
  target: object,
  name: string,
  get: () => unknown,
  enumerable = true,
): void {
  Object.defineProperty(target, name, {
    get,
    set(this: object, value: unknown) {
      define(this, name, value)
    },
    enumerable,
    configurable: true,
  })
}

/** A property that throws 801 when read. It is not enumerable, so its object can be printed. */
function defineUnreadable(target: object, name: string, owner: string, specifier?: string): void {
  defineLazy(target, name, unbuiltGetter(`${owner}${owner && '.'}${name}`, specifier), false)
}

const valueOf = ({ value, bigint }: Constant) => (bigint === undefined ? value : BigInt(bigint))

function addEnumValues(target: object, { values }: Enum, label: string): object {
  for (const [name, value] of Object.entries(values)) {
    if (name in target) continue
    if (value === null) defineUnreadable(target, name, label)
    else define(target, name, value)
    if (typeof value === 'number' && !(value in target)) define(target, String(value), name)
  }
  return target
}

const isHook = (method: string) => /^on[A-Z]/.test(method)

/** Whether a class is there for apps to extend, so that the system calls it and not they. */
function isBase(reference: Reference): boolean {
  const classes = lineage(reference)
  const methods = classes.map(({ declaration }) => declaration.methods).filter((own) => !!own)
  return (
    (methods.length > 0 && methods.every((own) => own.every(isHook))) ||
    classes.some(({ name, declaration }) => declaration.abstract ?? /Ability(Stage)?$/.test(name))
  )
}

function makeClass(entry: Entry, label: string): object {
  const base = isBase(entry.reference)
  const takesArguments = lineage(entry.reference).some((each) => each.declaration.takesArguments)
  const made = class {
    constructor(...args: unknown[]) {
      const isExtended = new.target !== made
      if (takesArguments || !(base || isExtended))
        return constructUnbuilt(label, specifierOf(entry), args)
    }
  }
  Object.defineProperty(made, 'name', { value: entry.name })
  const [, parent] = lineage(entry.reference)
  if (parent?.declaration.kind === 'class')
    Object.setPrototypeOf(made.prototype, (standIn(parent) as Class).prototype as object)
  completeClass(made, entry.reference, label)
  return base && !takesArguments ? made : markUnbuilt(made, label)
}

function make(entry: Entry, label: string): unknown {
  const { declaration } = entry
  switch (declaration.kind) {
    case 'enum':
      return addEnumValues({}, declaration, label)
    case 'constant':
      return valueOf(declaration) ?? unbuiltValue(label, specifierOf(entry))
    case 'namespace':
      return addMembers({}, entry, label)
    case 'class':
      return makeClass(entry, label)
    case 'component':
    case 'struct':
      return unbuiltValue(label, specifierOf(entry))
    default:
      return unbuiltFunction(label, specifierOf(entry))
  }
}

const standIns = new Map<Reference, unknown>()

/** The one value that takes the place of a declaration, by whatever name it is reached. */
export function standIn(entry: Entry, label = labelOf(entry)): unknown {
  if (!standIns.has(entry.reference)) standIns.set(entry.reference, make(entry, label))
  return standIns.get(entry.reference)
}

/** Gives `target` a member of `owner`, unless that is only a type. */
export function addMember(target: object, owner: Entry, name: string, ownerLabel: string): void {
  const member = memberOf(owner, name)
  if (!member || !isValue(member.declaration)) return
  const { declaration } = member
  const isOwn = member.reference.startsWith(owner.reference) && !owner.reference.endsWith('#')
  const label = isOwn && ownerLabel ? `${ownerLabel}.${name}` : undefined
  if (declaration.kind === 'constant' && valueOf(declaration) === undefined)
    defineUnreadable(target, name, ownerLabel, specifierOf(member))
  else if (declaration.kind === 'constant' || declaration.kind === 'function')
    define(target, name, standIn(member, label))
  else defineLazy(target, name, () => standIn(member, label))
}

function addMembers<Target extends object>(target: Target, owner: Entry, label: string): Target {
  for (const name of Object.keys(membersOf(owner.declaration)))
    if (!(name in target)) addMember(target, owner, name, label)
  return target
}

/**
 * Gives an object the members that it lacks of a namespace or an enum, or of an instance of a class
 * or an interface. Pass a prototype to complete every instance. Optional members are left out.
 * `label` is what errors call the object.
 */
export function complete<Target extends object>(
  target: Target,
  reference: Reference,
  label?: string,
): Target {
  const entry = entryAt(reference)
  const { declaration } = entry
  const owner = label ?? (isShape(declaration) ? entry.name : labelOf(entry))
  if (declaration.kind === 'enum') addEnumValues(target, declaration, owner)
  else if (isShape(declaration)) addInstanceMembers(target, entry, owner)
  else addMembers(target, entry, owner)
  return target
}

function addInstanceMembers(target: object, entry: Entry, label: string): void {
  const specifier = specifierOf(entry)
  const hasHooks = entry.declaration.kind === 'class' && isBase(entry.reference)
  const isMissing = (name: string) => !(name in target)
  for (const { declaration } of lineage(entry.reference)) {
    for (const name of declaration.methods?.filter(isMissing) ?? []) {
      // A base class's callbacks do nothing until an app overrides them.
      const method =
        hasHooks && isHook(name) ? () => {} : unbuiltFunction(`${label}.${name}`, specifier)
      define(target, name, method, false)
    }
    for (const name of declaration.properties?.filter(isMissing) ?? [])
      defineUnreadable(target, name, label, specifier)
  }
}

/** Gives a class the instance members and the static ones that it lacks. */
export function completeClass(built: Class, reference: Reference, label?: string): void {
  const owner = label ?? entryAt(reference).name
  complete(built.prototype as object, reference, owner)
  for (const ancestor of lineage(reference)) addMembers(built, ancestor, owner)
}
