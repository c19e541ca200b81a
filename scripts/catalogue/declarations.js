// Turns one declaration into the facts that ts/sdk/declarations.ts describes.

import ts from 'ohos-typescript'

import { current, hasModifier, isSystem, nameParts } from './syntax.js'
import { enumValues, evaluate } from './values.js'

const SHAPES = ['class', 'interface', 'struct']
const TYPES_ONLY = ['type', 'interface']
const LISTS = ['extends', 'methods', 'properties', 'optional', 'systemMembers']

/** What a statement other than a namespace declares, as pairs of a name and its facts. */
export function declaredBy(node, scope) {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.map((each) => [each.name.text, variable(each, scope)])
  const facts = factsOf(node, scope)
  return facts ? [[node.name?.text ?? 'default', facts]] : []
}

function factsOf(node, scope) {
  if (ts.isFunctionDeclaration(node)) return { kind: 'function' }
  if (ts.isEnumDeclaration(node)) return { kind: 'enum', values: enumValues(node) }
  if (ts.isTypeAliasDeclaration(node)) return { kind: 'type' }
  if (ts.isInterfaceDeclaration(node)) return shape('interface', node, scope)
  if (ts.isClassDeclaration(node)) return shape('class', node, scope)
  if (ts.isStructDeclaration(node)) return shape('struct', node, scope)
  return undefined
}

function variable(node, scope) {
  const { type } = node
  if (type && isDecorator(type)) return { kind: 'decorator' }
  if (type && ts.isFunctionTypeNode(type)) return { kind: 'function' }
  const [typeName] = type && ts.isTypeReferenceNode(type) ? nameParts(type.typeName) : []
  if (typeName?.endsWith('Interface')) {
    // A gesture has no class of attributes: they are on its interface.
    const candidates = [typeName.replace(/Interface$/, 'Attribute'), `${node.name.text}Attribute`]
    const attributes = candidates.find((name) => scope.declares(name)) ?? typeName
    return { kind: 'component', attributes: scope.refer([attributes]) }
  }
  return constant(node)
}

function constant({ initializer, type }) {
  const source = initializer ?? type
  const value = source && evaluate(source)
  return typeof value === 'bigint'
    ? { kind: 'constant', bigint: String(value) }
    : { kind: 'constant', value }
}

function isDecorator(type) {
  if (ts.isTypeReferenceNode(type)) return nameParts(type.typeName).at(-1).endsWith('Decorator')
  if (ts.isIntersectionTypeNode(type)) return type.types.some(isDecorator)
  return (ts.isParenthesizedTypeNode(type) || ts.isFunctionTypeNode(type)) && isDecorator(type.type)
}

const isMethod = (member) => ts.isMethodDeclaration(member) || ts.isMethodSignature(member)
const isPublic = (member) => !hasModifier(member, 'Private')
const namesOf = (members) => [...new Set(members.map(({ name }) => name.text))]

function shape(kind, node, scope) {
  const members = current(node.members).filter(isPublic)
  const named = members.filter(({ name }) => name?.text !== undefined)
  const statics = named.filter((member) => hasModifier(member, 'Static'))
  const own = named.filter((member) => !statics.includes(member))
  const required = own.filter(({ questionToken }) => !questionToken)
  const open = namesOf(named.filter((member) => !isSystem(member)))
  const constructors = kind === 'class' ? members.filter(ts.isConstructorDeclaration) : []
  return {
    kind,
    abstract: hasModifier(node, 'Abstract') || undefined,
    takesArguments: constructors.some(({ parameters }) => parameters.length > 0) || undefined,
    extends: (node.heritageClauses ?? [])
      .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      .flatMap(({ types }) => types.map(({ expression }) => scope.refer(nameParts(expression)))),
    methods: namesOf(required.filter(isMethod)),
    properties: namesOf(required.filter((member) => !isMethod(member))),
    optional: namesOf(own.filter(({ questionToken }) => questionToken)),
    systemMembers: isSystem(node) ? [] : namesOf(named).filter((name) => !open.includes(name)),
    statics: Object.fromEntries(
      statics.map((each) => [
        each.name.text,
        isMethod(each) ? { kind: 'function' } : constant(each),
      ]),
    ),
  }
}

/** One name declared twice: overloads, an interface in parts, or a value beside its type. */
export function merge(first, second) {
  if (!first) return second
  if (first.kind === second.kind) {
    const merged = { ...second, ...first, system: first.system && second.system }
    for (const key of ['members', 'values', 'statics'])
      if (first[key]) merged[key] = { ...first[key], ...second[key] }
    if (SHAPES.includes(first.kind))
      for (const key of LISTS) merged[key] = [...new Set([...first[key], ...second[key]])]
    return merged
  }
  if (first.kind === 'namespace' && !TYPES_ONLY.includes(second.kind)) return merge(second, first)
  if (first.kind === 'class' && second.kind === 'namespace')
    return { ...first, statics: { ...first.statics, ...second.members } }
  return TYPES_ONLY.includes(first.kind) && second.kind !== 'type' ? second : first
}
