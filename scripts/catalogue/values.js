// Works out the values of enums and constants.

import ts from 'ohos-typescript'

import { current, nameParts } from './syntax.js'

const { SyntaxKind } = ts

const UNARY = {
  [SyntaxKind.MinusToken]: (a) => -a,
  [SyntaxKind.PlusToken]: (a) => a,
  [SyntaxKind.TildeToken]: (a) => ~a,
}

const BINARY = {
  [SyntaxKind.LessThanLessThanToken]: (a, b) => a << b,
  [SyntaxKind.GreaterThanGreaterThanToken]: (a, b) => a >> b,
  [SyntaxKind.BarToken]: (a, b) => a | b,
  [SyntaxKind.AmpersandToken]: (a, b) => a & b,
  [SyntaxKind.PlusToken]: (a, b) => a + b,
  [SyntaxKind.MinusToken]: (a, b) => a - b,
  [SyntaxKind.AsteriskToken]: (a, b) => a * b,
}

/** The value of a constant expression, or undefined. It may use the names in `known`. */
export function evaluate(node, known = {}) {
  if (ts.isNumericLiteral(node)) return Number(node.text)
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1))
  if (ts.isStringLiteralLike(node)) return node.text
  if (node.kind === SyntaxKind.TrueKeyword) return true
  if (node.kind === SyntaxKind.FalseKeyword) return false
  if (ts.isLiteralTypeNode(node)) return evaluate(node.literal)
  if (ts.isParenthesizedExpression(node)) return evaluate(node.expression, known)
  if (ts.isIdentifier(node)) return known[node.text]
  if (ts.isPropertyAccessExpression(node)) return enumMember(node, known)
  if (ts.isPrefixUnaryExpression(node)) return apply(UNARY[node.operator], [node.operand], known)
  if (ts.isBinaryExpression(node))
    return apply(BINARY[node.operatorToken.kind], [node.left, node.right], known)
  return undefined
}

/** `Enum.MEMBER`, in an enum: a member of the same enum, or of one declared beside it. */
function enumMember(node, known) {
  const [enumName, member] = nameParts(node).slice(-2)
  const user = ts.findAncestor(node, ts.isEnumDeclaration)
  const owner = user?.parent.statements.find(
    (each) => ts.isEnumDeclaration(each) && each.name.text === enumName,
  )
  return owner && (owner === user ? known : enumValues(owner))[member]
}

function apply(operator, operands, known) {
  const values = operands.map((operand) => evaluate(operand, known))
  return values.some((value) => value === undefined || value === null)
    ? undefined
    : operator?.(...values)
}

export function enumValues(node) {
  const values = {}
  let previous = -1
  for (const { name, initializer } of current(node.members)) {
    const next = typeof previous === 'number' ? previous + 1 : undefined
    previous = initializer ? evaluate(initializer, values) : next
    // Null stands for a member whose value the declaration does not give.
    values[name.text] = previous ?? null
  }
  return values
}
