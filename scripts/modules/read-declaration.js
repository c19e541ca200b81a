// Reads a module.ts without running it: nothing is compiled yet, and it may import anything.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

// An import would first scan all of the compiler for its export names.
const ts = createRequire(import.meta.url)('typescript')

function refuse(node, expected) {
  const file = node.getSourceFile()
  const { line } = file.getLineAndCharacterOfPosition(node.getStart())
  throw new Error(`${file.fileName}:${line + 1}: expected ${expected}.`)
}

const unwrapped = (node) => (ts.isSatisfiesExpression(node) ? node.expression : node)

function textOf(node) {
  const literal = unwrapped(node)
  return ts.isStringLiteral(literal) ? literal.text : refuse(node, 'a string literal')
}

function itemsOf(node) {
  if (!node) return []
  return ts.isArrayLiteralExpression(node) ? node.elements : refuse(node, 'an array literal')
}

/** The members of an object literal. A method or a shorthand is its own `value`. */
function membersOf(node) {
  if (!node) return []
  if (!ts.isObjectLiteralExpression(node)) refuse(node, 'an object literal')
  return node.properties.map((member) => ({
    name: member.name?.text ?? refuse(member, 'a member with a plain name'),
    value: member.initializer ?? member,
    comment: ts.getJSDocCommentsAndTags(member).at(-1)?.getText(),
  }))
}

/** Its `export … from` statements, each split into the clause and the path from `ts/`. */
function reExportsOf(file, folder) {
  return file.statements.filter(ts.isExportDeclaration).map((statement) => {
    const from = statement.moduleSpecifier ?? refuse(statement, 'an export from another file')
    return {
      clause: file.text.slice(statement.getStart(), from.getStart()).trim(),
      file: path.posix.join(folder, from.text),
    }
  })
}

/** `folder` is the path from `root`, which is `ts/`, with forward slashes. */
export function readDeclaration(root, folder) {
  const fileName = path.join(root, folder, 'module.ts')
  const text = readFileSync(fileName, 'utf8')
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true)
  const exported = file.statements.find(ts.isExportAssignment) ?? refuse(file, 'a default export')
  const fields = Object.fromEntries(
    membersOf(unwrapped(exported.expression)).map(({ name, value }) => [name, value]),
  )
  const leftovers = membersOf(fields.resume).filter(({ name }) => name !== 'service')
  return {
    folder,
    fields: Object.keys(fields),
    imports: [
      ...itemsOf(fields.names).map((name) => ({ name: textOf(name) })),
      ...membersOf(fields.classes).map(({ name, value }) => ({ name, main: textOf(value) })),
    ],
    reExports: reExportsOf(file, folder),
    controls: membersOf(fields.controls),
    testControls: membersOf(fields.testControls),
    leftovers: Object.fromEntries(leftovers.map(({ name, value }) => [name, textOf(value)])),
  }
}
