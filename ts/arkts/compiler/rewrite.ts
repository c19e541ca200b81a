import MagicString from 'magic-string'
import type * as TypeScript from 'ohos-typescript'

import { compiler, type Decoration, decorationsOf, isVirtual } from './parse.js'
import { type Scope, UiSyntax } from './ui-syntax.js'

type Node = TypeScript.Node
type FunctionNode = TypeScript.FunctionDeclaration | TypeScript.MethodDeclaration

const BUILDERS = ['Builder', 'LocalBuilder']
const STYLES = ['Styles', 'Extend', 'AnimatableExtend']
const COMPILED_AWAY = [...BUILDERS, ...STYLES, 'Concurrent', 'Sendable']

export interface RewriteOptions {
  /** Leaves a struct's fields as they are, so that a type checker can see them. */
  keepFields?: boolean
}

const has = (node: Node, names: string[]) =>
  decorationsOf(node).some(({ name }) => names.includes(name))

export function isConcurrent(node: Node): node is TypeScript.FunctionDeclaration {
  if (!compiler().isFunctionDeclaration(node)) return false
  return (
    has(node, ['Concurrent']) ||
    /^["']use concurrent["']/.test(node.body?.statements[0]?.getText() ?? '')
  )
}

export const isSendable = (node: Node): boolean => has(node, ['Sendable'])

/** Rewrites ArkTS as plain TypeScript. */
class Rewriter {
  readonly code: MagicString
  readonly #ts = compiler()
  #scope: Scope
  #isInStruct = false

  constructor(
    private readonly tree: TypeScript.SourceFile,
    private readonly options: RewriteOptions,
  ) {
    this.code = new MagicString(tree.text)
    this.#scope = { styles: this.#stylesAmong(tree.statements, ''), fields: new Set() }
  }

  readonly visit = (node: Node): void => {
    const ts = this.#ts
    if (isVirtual(node)) return
    if (ts.isStructDeclaration(node)) return this.#struct(node)
    if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) return this.#function(node)
    if (ts.isNewExpression(node) && node.expression.getText() === 'CustomDialogController')
      return this.#dialogController(node)
    if (ts.isClassDeclaration(node)) this.#markSendable(node)
    else if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      this.#remove(decorationsOf(node))
    ts.forEachChild(node, this.visit)
  }

  get #ui(): UiSyntax {
    return new UiSyntax(this.code, this.#scope, this.visit)
  }

  #stylesAmong(nodes: readonly Node[], receiver: '' | 'this.'): Scope['styles'] {
    return new Map(
      nodes
        .filter((node) => has(node, STYLES))
        .map((node) => [(node as FunctionNode).name!.getText(), receiver]),
    )
  }

  #remove(decorations: Decoration[]): void {
    for (const { node } of decorations) this.code.update(node.getStart(), node.end, '')
  }

  /** Another thread finds the class again by its file and name. */
  #markSendable(node: TypeScript.ClassDeclaration): void {
    const mark = decorationsOf(node).find(({ name }) => name === 'Sendable')?.node
    if (mark)
      this.code.update(
        mark.getStart(),
        mark.end,
        `@$sendable(${JSON.stringify(`${this.tree.fileName}#${node.name?.text}`)})`,
      )
  }

  #struct(node: TypeScript.StructDeclaration): void {
    const ts = this.#ts
    const outer = this.#scope
    const name = node.name!
    const members = node.members.filter((member) => !isVirtual(member))
    const isStatic = (member: TypeScript.PropertyDeclaration) =>
      ts.getModifiers(member)?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword)
    const fields = members.filter(ts.isPropertyDeclaration).filter((member) => !isStatic(member))
    const controller = has(node, ['CustomDialog'])
      ? fields.find(({ type }) => type?.getText().includes('CustomDialogController'))
      : undefined

    this.#remove(decorationsOf(node))
    this.code
      .update(name.pos - 'struct'.length, name.pos, 'class')
      .appendLeft(name.end, ' extends $ui.Struct')
    this.#scope = {
      styles: new Map([...outer.styles, ...this.#stylesAmong(members, 'this.')]),
      fields: new Set(fields.map((field) => field.name.getText())),
    }
    this.#isInStruct = true
    for (const member of members) {
      if (ts.isPropertyDeclaration(member) && fields.includes(member) && !this.options.keepFields)
        this.#field(member, member === controller)
      else this.visit(member)
    }
    this.#isInStruct = false
    this.#scope = outer

    const entry = decorationsOf(node).find((each) => each.name === 'Entry')
    if (entry)
      this.code.appendLeft(
        node.end,
        `; export const $entry = $ui.entry(${name.text}, ${entry.args || 'undefined'});`,
      )
  }

  /** The runtime makes each field, since what the parent passes takes the place of its initial value. */
  #field(field: TypeScript.PropertyDeclaration, isController: boolean): void {
    const { initializer } = field
    const decorators = [
      ...decorationsOf(field).map(({ name, args }) => `${name}: [${args}]`),
      ...(isController ? ['$controller: []'] : []),
    ]
    const lead = `static { $ui.field(this, ${JSON.stringify(field.name.getText())}, { ${decorators.join(', ')} }`
    if (initializer === undefined)
      return void this.code.update(field.getStart(), field.end, `${lead}) }`)
    this.code.update(field.getStart(), initializer.getStart(), `${lead}, function () { return (`)
    this.visit(initializer)
    if (field.end > initializer.end) this.code.update(initializer.end, field.end, '')
    this.code.appendLeft(field.end, ') }) }')
  }

  #function(node: FunctionNode): void {
    const { body } = node
    const name =
      this.#isInStruct && this.#ts.isStructDeclaration(node.parent)
        ? node.name?.getText()
        : undefined
    this.#remove(decorationsOf(node).filter((each) => COMPILED_AWAY.includes(each.name)))
    if (body === undefined) return
    const inside = body.getStart() + 1
    if (has(node, STYLES)) {
      this.code.appendLeft(inside, ' return ($) => $')
    } else if (has(node, BUILDERS)) {
      this.code.appendLeft(inside, ' return $ui.builder(() => {')
      this.#ui.statement(body)
      this.code.appendLeft(body.end, ') }')
    } else if (name === 'build' || name === 'pageTransition') {
      this.#ui.statement(body)
    } else {
      // The task pool finds this in the function's text, and so knows where its source is.
      const place = encodeURIComponent(`${this.tree.fileName}#${node.pos}`)
      if (isConcurrent(node)) this.code.appendLeft(inside, ` "use concurrent ${place}";`)
      this.visit(body)
    }
  }

  #dialogController(node: TypeScript.NewExpression): void {
    const ts = this.#ts
    const [options] = node.arguments ?? []
    if (options === undefined || !ts.isObjectLiteralExpression(options)) return
    for (const property of options.properties) {
      const value =
        ts.isPropertyAssignment(property) && property.name.getText() === 'builder'
          ? property.initializer
          : undefined
      if (value && ts.isCallExpression(value) && ts.isIdentifier(value.expression))
        this.#ui.dialog(value)
      else this.visit(property)
    }
    if (this.#isInStruct) this.code.appendLeft(options.end, ', this')
  }
}

export function rewrite(tree: TypeScript.SourceFile, options: RewriteOptions = {}): MagicString {
  const rewriter = new Rewriter(tree, options)
  rewriter.visit(tree)
  return rewriter.code
}
