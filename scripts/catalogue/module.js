// Reads a module: its declarations, its namespaces, and what it exports from other modules.

import ts from 'ohos-typescript'

import { declaredBy, merge } from './declarations.js'
import { GLOBALS, importedModule, within } from './names.js'
import { capabilityOf, current, errorCodes, hasModifier, isSystem, nameParts } from './syntax.js'

/** The names that one file or namespace can see. */
class Scope {
  #references = new Map()

  constructor(reference, statements, outer) {
    this.reference = reference
    this.outer = outer
    for (const { name } of statements)
      if (name) this.#references.set(name.text, within(reference, [name.text]))
  }

  addImport(name, reference) {
    if (!this.#references.has(name)) this.#references.set(name, reference)
  }

  declares(name) {
    return this.#references.has(name)
  }

  /** A name that no scope has is a global, of the platform or of JavaScript. */
  refer([first, ...rest]) {
    if (this.declares(first)) return within(this.#references.get(first), rest)
    return this.outer?.refer([first, ...rest]) ?? within(`${GLOBALS}#`, [first, ...rest])
  }
}

function fileScope(name, id, statements) {
  const scope = new Scope(`${name}#`, statements)
  for (const { importClause, moduleSpecifier } of statements.filter(ts.isImportDeclaration)) {
    const from = `${importedModule(moduleSpecifier.text, id)}#`
    const { name: main, namedBindings: bindings } = importClause ?? {}
    if (main) scope.addImport(main.text, `${from}default`)
    if (bindings?.name) scope.addImport(bindings.name.text, from)
    for (const { name, propertyName = name } of bindings?.elements ?? [])
      scope.addImport(name.text, from + propertyName.text)
  }
  return scope
}

/** Adds what the statements declare to `members`. A capability is noted where it changes. */
function declare(members, statements, scope, outer = {}) {
  for (const node of statements) {
    const context = {
      capability: capabilityOf(node) ?? outer.capability,
      system: isSystem(node) || outer.system,
    }
    const declared = ts.isModuleDeclaration(node)
      ? namespace(node, scope, context)
      : declaredBy(node, scope)
    for (const [name, facts] of declared) {
      const capability = context.capability === outer.capability ? undefined : context.capability
      const known = Object.hasOwn(members, name) ? members[name] : undefined
      members[name] = merge(known, { ...facts, capability, system: context.system })
    }
  }
  return members
}

function namespace({ name, body }, outer, context) {
  // `declare module 'name'` repeats globals for the editor.
  if (!ts.isIdentifier(name)) return []
  const statements = current(body.statements ?? [body])
  const scope = new Scope(within(outer.reference, [name.text]), statements, outer)
  const members = declare({}, statements, scope, context)
  for (const [alias, reference] of statements.flatMap((node) => aliasesOf(node, scope)))
    members[alias] ??= reference
  return [[name.text, { kind: 'namespace', members }]]
}

/** The names that a statement exports for something declared elsewhere, with their references. */
function aliasesOf(node, scope, id) {
  if (ts.isExportAssignment(node)) return [['default', scope.refer(nameParts(node.expression))]]
  if (hasModifier(node, 'Default') && node.name) return [['default', scope.refer([node.name.text])]]
  if (ts.isImportEqualsDeclaration(node))
    return [[node.name.text, scope.refer(nameParts(node.moduleReference))]]
  if (!ts.isExportDeclaration(node)) return []
  const from = node.moduleSpecifier && importedModule(node.moduleSpecifier.text, id)
  return (node.exportClause?.elements ?? []).map(({ name, propertyName = name }) => [
    name.text,
    from ? `${from}#${propertyName.text}` : scope.refer([propertyName.text]),
  ])
}

/** The facts of a module. Only the globals have more than one file. */
export function readModule(name, files) {
  const members = {}
  const aliases = []
  for (const { id, tree } of files) {
    const statements = current(tree.statements)
    const scope = fileScope(name, id, statements)
    declare(members, statements, scope)
    if (name !== GLOBALS) aliases.push(...statements.flatMap((node) => aliasesOf(node, scope, id)))
  }
  for (const [alias, reference] of aliases) members[alias] ??= reference
  const errors = [...new Set(files.flatMap(({ tree }) => errorCodes(tree)))].sort((a, b) => a - b)
  return { errors, members }
}
