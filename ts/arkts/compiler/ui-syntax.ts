import type MagicString from 'magic-string'
import type * as TypeScript from 'ohos-typescript'

import { compiler, isVirtual } from './parse.js'

type Node = TypeScript.Node
type Call = TypeScript.CallExpression | TypeScript.EtsComponentExpression
type Attribute = TypeScript.CallExpression & { expression: TypeScript.PropertyAccessExpression }

/** The names that mean something special where a piece of UI is written. */
export interface Scope {
  /** `@Styles` and `@Extend` functions, each with what to call it on. */
  styles: ReadonlyMap<string, '' | 'this.'>
  /** The fields of the struct around it, which `$name` refers to. */
  fields: ReadonlySet<string>
}

const LOOPS = ['ForEach', 'LazyForEach']
const ITEM_BUILDERS = ['each', 'template']

/**
 * Turns the statements of `build` into calls of the runtime. Text is only put around what is
 * there, never moved, so that every expression keeps its place.
 */
export class UiSyntax {
  readonly #ts = compiler()

  constructor(
    private readonly code: MagicString,
    private readonly scope: Scope,
    /** Rewrites ordinary code, such as a handler's body. */
    private readonly visit: (node: Node) => void,
  ) {}

  statement(node: Node): void {
    const ts = this.#ts
    if (ts.isBlock(node)) node.statements.forEach((each) => this.statement(each))
    else if (ts.isIfStatement(node)) this.#branch(node)
    else if (ts.isExpressionStatement(node)) this.#component(node.expression)
    else this.visit(node)
  }

  /** `MyDialog({ ... })`, as the builder of a `CustomDialogController`. */
  dialog(call: TypeScript.CallExpression): void {
    this.code.appendRight(call.getStart(), '$ui.dialog(')
    this.#arguments(call, '')
    this.code.appendLeft(call.end, ')')
  }

  #branch({ expression, thenStatement, elseStatement, ...node }: TypeScript.IfStatement): void {
    const { code } = this
    code.update(expression.parent.getStart(), expression.getStart(), '$ui.branch(() => (')
    this.visit(expression)
    code.update(expression.end, thenStatement.getStart(), '), () => {')
    this.statement(thenStatement)
    if (elseStatement) {
      this.#replace(thenStatement.end, elseStatement.getStart(), '}, () => {')
      this.statement(elseStatement)
    }
    code.appendLeft(node.end, '});')
  }

  #isCall(node: Node): node is Call {
    return this.#ts.isCallExpression(node) || this.#ts.isEtsComponentExpression(node)
  }

  #isAttribute(node: Node): node is Attribute {
    const ts = this.#ts
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false
    return this.#isCall(node.expression.expression) && node.expression.name.text !== 'builder'
  }

  #component(whole: TypeScript.Expression): void {
    const ts = this.#ts
    const attributes: Attribute[] = []
    let call: Node = whole
    for (; this.#isAttribute(call); call = call.expression.expression) attributes.unshift(call)
    if (!this.#isCall(call)) return this.visit(whole)

    const callee = call.expression
    const isMethod =
      ts.isPropertyAccessExpression(callee) && callee.expression.kind === ts.SyntaxKind.ThisKeyword
    const children = ts.isEtsComponentExpression(call) ? call.body : undefined
    this.code.appendRight(call.getStart(), '$ui.put(')
    this.#arguments(call, isMethod ? ', this' : ', undefined')
    if (children) {
      this.code.appendRight(children.getStart(), ', () => ')
      this.statement(children)
    }
    if (attributes.length > 0)
      this.code.appendLeft(call.end, `${children ? '' : ', undefined'}, ($) => $`)
    for (const attribute of attributes) this.#attribute(attribute)
    this.code.appendLeft(whole.end, ')')
  }

  /** One object literal stays one, with a getter for each property. Other arguments go in one function. */
  #arguments(call: Call, lead: string): void {
    const ts = this.#ts
    const [first] = call.arguments
    const isPlain = (property: Node) =>
      ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)
    const literal =
      call.arguments.length === 1 &&
      first &&
      ts.isObjectLiteralExpression(first) &&
      first.properties.every(isPlain)
        ? first
        : undefined
    const end = ts.isEtsComponentExpression(call) && call.body ? call.body.pos : call.end
    this.code.update(
      call.expression.end,
      call.arguments.pos,
      `${lead}, ${literal ? '' : '() => ['}`,
    )
    if (literal) literal.properties.forEach((property) => this.#property(property))
    else
      call.arguments.forEach((argument, at) =>
        at === 1 && LOOPS.includes(call.expression.getText())
          ? this.#itemBuilder(argument)
          : this.#value(argument),
      )
    this.code.update(call.arguments.at(-1)?.end ?? end - 1, end, literal ? '' : ']')
  }

  #property(property: Node): void {
    const ts = this.#ts
    if (!ts.isPropertyAssignment(property))
      return void this.code.appendLeft(property.end, `: [() => ${property.getText()}]`)
    const value = property.initializer
    const text = value.getText()
    const isLink =
      ts.isIdentifier(value) && text.startsWith('$') && this.scope.fields.has(text.slice(1))
    const variable = isLink ? `this.${text.slice(1)}` : /^this\.[\w$]+$/.exec(text)?.[0]
    this.code.appendRight(value.getStart(), '[() => (')
    if (isLink) this.code.update(value.getStart(), value.end, variable!)
    else this.#value(value)
    this.code.appendLeft(value.end, variable ? `), ($) => { ${variable} = $ }]` : ')]')
  }

  /** An argument, which may be bound both ways with `$$` before it or `!!` after. */
  #value(value: Node): void {
    const [, before, after] = /^\$\$([\w$][\w$.]*)$|^([\w$.]+)!!$/.exec(value.getText()) ?? []
    const target = before ?? after
    if (target === undefined) this.visit(value)
    else
      this.code.update(
        value.getStart(),
        value.end,
        `$ui.bind(() => ${target}, ($) => { ${target} = $ })`,
      )
  }

  #itemBuilder(builder: Node): void {
    const ts = this.#ts
    if (!ts.isArrowFunction(builder) && !ts.isFunctionExpression(builder))
      return this.visit(builder)
    if (ts.isBlock(builder.body)) this.statement(builder.body)
    else this.#component(builder.body)
  }

  #attribute(attribute: Attribute): void {
    const { name } = attribute.expression
    const receiver = this.scope.styles.get(name.text)
    if (receiver !== undefined) this.code.appendRight(name.getStart(), `$with(${receiver}`)
    for (const argument of attribute.arguments) {
      if (name.text === 'stateStyles') this.#stateStyles(argument)
      else if (ITEM_BUILDERS.includes(name.text)) this.#itemBuilder(argument)
      else this.#value(argument)
    }
    if (receiver !== undefined) this.code.appendLeft(attribute.end, ')')
  }

  /** `pressed: { .width(1) }` becomes a function of the chain. */
  #stateStyles(states: Node): void {
    const ts = this.#ts
    for (const state of ts.isObjectLiteralExpression(states) ? states.properties : []) {
      const style = ts.isPropertyAssignment(state) ? state.initializer : undefined
      if (
        !style ||
        !ts.isObjectLiteralExpression(style) ||
        !style.properties.some(({ name }) => name && isVirtual(name))
      )
        continue
      this.code
        .update(style.getStart(), style.getStart() + 1, '($) => $')
        .update(style.end - 1, style.end, '')
    }
  }

  #replace(start: number, end: number, text: string): void {
    if (start < end) this.code.update(start, end, text)
    else this.code.appendLeft(start, text)
  }
}
