// Reads the syntax of declaration files, leaving out what belongs to ArkTS 1.2 alone.

import { readFileSync } from 'node:fs'
import ts from 'ohos-typescript'

const STATIC_SECTION = /\/\*\*\* if arkts 1\.2 \*\/[^]*?\/\*\*\* endif \*\//g
const STATIC_TAG = /@arkts\s+1\.2/
const COMMENT = /\/\*\*[^]*?\*\//g

/** The tree of a file, or undefined if all of the file is for ArkTS 1.2. */
export function parse(file) {
  const text = readFileSync(file, 'utf8').replace(STATIC_SECTION, '')
  const header = text.match(COMMENT)?.find((comment) => /@file\b/.test(comment)) ?? ''
  if (STATIC_TAG.test(header) || /^['"]use static['"]/m.test(text)) return undefined
  const kind = file.endsWith('.ets') ? ts.ScriptKind.ETS : ts.ScriptKind.TS
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true, kind)
}

/** A declaration has one comment for each version that changed it. The last one holds. */
function commentOf(node) {
  if (node.pos < 0) return ''
  const leading = node.getSourceFile().text.slice(node.pos, node.getStart())
  return leading.match(COMMENT)?.at(-1) ?? ''
}

export const current = (nodes) => nodes.filter((node) => !STATIC_TAG.test(commentOf(node)))
export const isSystem = (node) => /@systemapi\b/.test(commentOf(node))
export const capabilityOf = (node) => /@syscap\s+([\w.]+)/.exec(commentOf(node))?.[1]

export function errorCodes(tree) {
  const tags = tree.text.matchAll(/@throws\s*\{\s*BusinessError\s*\}\s*(\d+)/g)
  return [...tags].map(([, code]) => Number(code))
}

export const hasModifier = (node, keyword) =>
  node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind[`${keyword}Keyword`]) ?? false

/** `a.b.c`, in a type or in an expression, as its parts. */
export function nameParts(node) {
  if (ts.isQualifiedName(node)) return [...nameParts(node.left), node.right.text]
  if (ts.isPropertyAccessExpression(node)) return [...nameParts(node.expression), node.name.text]
  return [node.text]
}
