// What a module exports when the program runs.

import {
  type Declaration,
  type Entry,
  isValue,
  lookUp,
  memberOf,
  membersOf,
  type Reference,
  sdkModule,
  splitReference,
} from './catalogue.js'

/**
 * The namespaces whose members a module exports. `@ohos.hilog` has its top level and its default
 * export, because both `hilog.info` and `import { info }` work.
 */
export function exportOwners(specifier: string): Entry[] {
  return [lookUp(`${specifier}#default`), lookUp(`${specifier}#`)].filter(
    (entry): entry is Entry => entry?.declaration.kind === 'namespace',
  )
}

/** A module has its default namespace as the module itself, and not as one more member. */
export function isExported(owner: Entry, member: Entry): boolean {
  const { module } = splitReference(owner.reference)
  const isDefaultNamespace =
    member.declaration.kind === 'namespace' &&
    lookUp(`${module}#default`)?.reference === member.reference
  return isValue(member.declaration) && !isDefaultNamespace
}

/** The values that a module exports, by name. */
export function exportedValues(specifier: string): Map<string, Entry> {
  const values = new Map<string, Entry>()
  for (const owner of exportOwners(specifier)) {
    for (const name of Object.keys(membersOf(owner.declaration))) {
      const member = memberOf(owner, name)
      if (member && !values.has(name) && isExported(owner, member)) values.set(name, member)
    }
  }
  return values
}

/** Where a member comes from, if that is another module that an app can import. */
export function reExportOf(owner: Entry, name: string): Reference | undefined {
  const member = membersOf(owner.declaration)[name]
  if (typeof member !== 'string' || !member.startsWith('@')) return undefined
  const isElsewhere = splitReference(member).module !== splitReference(owner.reference).module
  return isElsewhere ? member : undefined
}

/** The modules that a module re-exports from. For a kit, these are its modules. */
export function sourcesOf(specifier: string): string[] {
  const references = exportOwners(specifier).flatMap((owner) =>
    Object.keys(membersOf(owner.declaration)).flatMap((name) => reExportOf(owner, name) ?? []),
  )
  return [...new Set(references.map((reference) => splitReference(reference).module))]
}

const isHms = (specifier: string) => specifier.startsWith('@hms.')

/**
 * Whether a name that the catalogue lacks is one that the platform lacks. The catalogue has the HMS
 * modules and their kits as of API 17, so a phone may have more of those.
 */
export function isFullyCatalogued(specifier: string): boolean {
  return sdkModule(specifier) !== undefined && ![specifier, ...sourcesOf(specifier)].some(isHms)
}

/** Whether the catalogue holds all there is to a declaration, so that there is nothing to build. */
export function isData(declaration: Declaration): boolean {
  if (declaration.kind === 'constant') return 'value' in declaration || 'bigint' in declaration
  if (declaration.kind !== 'namespace') return declaration.kind === 'enum' || !isValue(declaration)
  return Object.values(declaration.members).every(
    (each) => typeof each === 'string' || isData(each),
  )
}

/** The capability that each export needs, for the exports that are more than data. */
export function capabilitiesOf(specifier: string): Map<string, string | undefined> {
  const ofModule = lookUp(`${specifier}#default`)?.declaration.capability
  return new Map(
    [...exportedValues(specifier)]
      .filter(([, { declaration }]) => declaration.kind !== 'namespace' && !isData(declaration))
      .map(([name, { declaration }]) => [name, declaration.capability ?? ofModule]),
  )
}
