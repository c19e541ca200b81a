import type MagicString from 'magic-string'
import type * as TypeScript from 'ohos-typescript'

import { declaredNames, isVirtual, unwrapped } from './nodes.js'
import { compiler, ITEM_BUILDERS, LOOPS } from './parse.js'
import { findStyle, type Style } from './styles.js'

type Node = TypeScript.Node
type Call = TypeScript.CallExpression | TypeScript.EtsComponentExpression
type Attribute = TypeScript.CallExpression & { expression: TypeScript.PropertyAccessExpression }

/** The names that mean something special where a piece of UI is written. */
export interface Scope {
  /** The struct's own come first. */
  styles: readonly Style[]
  /** The fields of the struct around it, which `$name` refers to. */
  fields: ReadonlySet<string>
  /** How the compiled code refers to the runtime. */
  ui: string
  /** A name that the file does not use, for the parameters of the functions that are added. */
  it: string
}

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
    this.code.appendRight(call.getStart(), `${this.scope.ui}.dialog(`)
    this.#arguments(call, '')
    this.code.appendLeft(call.end, ')')
  }

  /** The body of a `@Styles` or `@Extend` function gives a function of the chain. */
  styles(body: TypeScript.Block, component: string | undefined): void {
    this.code.appendLeft(body.getStart() + 1, ` return (${this.scope.it}) => {`)
    for (const statement of body.statements) {
      if (this.#ts.isExpressionStatement(statement))
        this.#bareChain(statement.expression, component)
      else this.visit(statement)
    }
    this.code.appendLeft(body.end, ' }')
  }

  #branch(node: TypeScript.IfStatement): void {
    const { code } = this
    const { expression, thenStatement, elseStatement } = node
    code.update(node.getStart(), expression.getStart(), `${this.scope.ui}.branch(() => (`)
    this.visit(expression)
    code.update(expression.end, thenStatement.getStart(), '), () => {')
    this.statement(thenStatement)
    if (elseStatement) {
      code.update(thenStatement.end, elseStatement.getStart(), '}, () => {')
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
    const { expression: before, name } = node.expression
    return isVirtual(before) || (this.#isCall(before) && name.text !== 'builder')
  }

  /** A chain of attributes, and what it starts from. */
  #split(chain: Node): { head: Node; attributes: Attribute[] } {
    const attributes: Attribute[] = []
    let head = chain
    for (; this.#isAttribute(head); head = head.expression.expression) attributes.unshift(head)
    return { head, attributes }
  }

  #component(expression: Node): void {
    const { code, scope } = this
    const whole = unwrapped(expression)
    const { head: call, attributes } = this.#split(whole)
    if (!this.#isCall(call)) return this.visit(whole)

    const children = this.#ts.isEtsComponentExpression(call) ? call.body : undefined
    const ifAbsent = this.#ts.isOptionalChain(call) ? ' ?? (() => {})' : ''
    code.appendRight(call.getStart(), `${scope.ui}.put(`)
    // ets-loader binds every builder to the `this` of its caller, even a global one.
    this.#arguments(call, `${ifAbsent}, this`)
    if (children) {
      code.appendRight(children.getStart(), ', () => ')
      this.statement(children)
    }
    if (attributes.length > 0)
      code.appendLeft(call.end, `${children ? '' : ', undefined'}, (${scope.it}) => ${scope.it}`)
    for (const attribute of attributes) this.#attribute(attribute, call.expression.getText())
    code.appendLeft(whole.end, ')')
  }

  /** `.width(1).height(2)`, with nothing before the first dot. */
  #bareChain(chain: Node, component: string | undefined): void {
    const { head, attributes } = this.#split(chain)
    if (!isVirtual(head)) return this.visit(chain)
    this.code.appendLeft(head.pos, ` ${this.scope.it}`)
    for (const attribute of attributes) this.#attribute(attribute, component)
  }

  #isOptions(node: Node | undefined): node is TypeScript.ObjectLiteralExpression {
    const ts = this.#ts
    const isPlain = (property: Node) =>
      ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)
    return !!node && ts.isObjectLiteralExpression(node) && node.properties.every(isPlain)
  }

  /**
   * An object literal that comes first stays one, with a getter for each property. The other
   * arguments go in one function.
   */
  #arguments(call: Call, lead: string): void {
    const { code } = this
    const [first, ...rest] = call.arguments
    const end = this.#ts.isEtsComponentExpression(call) && call.body ? call.body.pos : call.end
    const enclose = (open: string, close: string) =>
      code
        .update(call.expression.end, call.arguments.pos, `${lead}, ${open}`)
        .update(call.arguments.at(-1)?.end ?? end - 1, end, close)

    if (!this.#isOptions(first)) {
      enclose('() => [', ']')
      const isLoop = LOOPS.includes(call.expression.getText())
      return call.arguments.forEach((argument, at) =>
        isLoop && at === 1 ? this.#itemBuilder(argument) : this.#value(argument),
      )
    }
    if (rest[0]) {
      enclose(`${this.scope.ui}.withRest(`, '])')
      code.appendLeft(rest[0].pos, ' () => [')
    } else enclose('', '')
    first.properties.forEach((property) => this.#property(property))
    rest.forEach((argument) => this.#value(argument))
  }

  #property(property: Node): void {
    if (!this.#ts.isPropertyAssignment(property))
      return void this.code.appendLeft(property.end, `: [() => ${property.getText()}]`)
    const { it, fields } = this.scope
    const value = property.initializer
    const text = unwrapped(value).getText()
    const [, linked = ''] = /^(?:this\.)?\$(.+)$/.exec(text) ?? []
    const isLink = fields.has(linked) && !fields.has(`$${linked}`)
    const variable = isLink ? `this.${linked}` : /^this\.[\p{ID_Continue}$]+$/u.exec(text)?.[0]
    this.code.appendRight(value.getStart(), '[() => (')
    if (isLink) this.code.update(value.getStart(), value.end, `this.${linked}`)
    else this.#value(value)
    this.code.appendLeft(value.end, variable ? `), (${it}) => { ${variable} = ${it} }]` : ')]')
  }

  /** An argument, which may be bound both ways with `$$` before it or `!!` after. */
  #value(value: Node): void {
    const target = this.#boundBy(value)
    if (target === undefined) return this.visit(value)
    const { ui, it } = this.scope
    const binding = `${ui}.bind(() => ${target}, (${it}) => { ${target} = ${it} })`
    this.code.update(value.getStart(), value.end, binding)
  }

  /** The source of the variable that an argument binds, if it binds one. */
  #boundBy(value: Node): string | undefined {
    const ts = this.#ts
    const variable = unwrapped(value)
    let root = variable
    while (ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root))
      root = unwrapped(root.expression)
    const isName = ts.isIdentifier(root) || root.kind === ts.SyntaxKind.ThisKeyword
    if (!isName || ts.isOptionalChain(variable)) return undefined

    const name = root.getText()
    const declaresIt = (node: Node) =>
      ts.isFunctionLike(node) && node.parameters.flatMap(declaredNames).includes(name)
    if (/^\$\$./.test(name) && !ts.findAncestor(value, declaresIt))
      return variable.getText().replace('$$', '')
    const isAssignable = variable.kind !== ts.SyntaxKind.ThisKeyword
    return isAssignable && value.getText().endsWith('!!') ? variable.getText() : undefined
  }

  #itemBuilder(argument: Node): void {
    const ts = this.#ts
    const builder = unwrapped(argument)
    if (!ts.isArrowFunction(builder) && !ts.isFunctionExpression(builder))
      return this.visit(argument)
    if (ts.isBlock(builder.body)) this.statement(builder.body)
    else this.#component(builder.body)
    if (ts.isFunctionExpression(builder)) this.code.appendLeft(builder.end, '.bind(this)')
  }

  #attribute(attribute: Attribute, component: string | undefined): void {
    const { name } = attribute.expression
    const style = findStyle(this.scope.styles, name.text, component)
    if (style) this.code.update(name.getStart(), name.end, `$with(${style.callee}`)
    for (const argument of attribute.arguments) {
      if (style) this.visit(argument)
      else if (name.text === 'stateStyles') this.#stateStyles(argument, component)
      else if (component === 'Repeat' && ITEM_BUILDERS.includes(name.text))
        this.#itemBuilder(argument)
      else this.#value(argument)
    }
    if (style) this.code.appendLeft(attribute.end, ')')
  }

  #stateStyles(argument: Node, component: string | undefined): void {
    const ts = this.#ts
    const states = unwrapped(argument)
    if (!ts.isObjectLiteralExpression(states)) return this.visit(argument)
    for (const state of states.properties) {
      if (ts.isPropertyAssignment(state)) this.#stateStyle(state.initializer, component)
      else this.visit(state)
    }
  }

  /** Both `{ .width(1) }` and the name of a `@Styles` become a function of the chain. */
  #stateStyle(value: Node, component: string | undefined): void {
    const ts = this.#ts
    if (this.scope.styles.some(({ callee }) => callee === value.getText()))
      return void this.code.appendLeft(value.end, '()')
    if (!ts.isObjectLiteralExpression(value)) return this.visit(value)
    const chains = value.properties
      .filter(ts.isPropertyAssignment)
      .filter(({ name }) => isVirtual(name))
    if (chains.length < value.properties.length) return this.visit(value)
    this.code.appendRight(value.getStart(), `(${this.scope.it}) => `)
    for (const { initializer } of chains) this.#bareChain(initializer, component)
  }
}
