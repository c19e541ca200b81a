import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

import { resolveImport } from './imports.js'

/** By file. An editor keeps the linter running, so an entry is checked against the file's time. */
const cache = new Map()

/** Under `verbatimModuleSyntax` only these are erased: `import { type A }` still loads its file. */
const isErased = (statement) => statement.isTypeOnly || statement.importClause?.isTypeOnly

/** The files that load before this one runs, each with the place of its specifier. */
function parseImports(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest)
  return (
    source.statements
      .filter((statement) => statement.moduleSpecifier && !isErased(statement))
      .map(({ moduleSpecifier }) => ({
        target: resolveImport(file, moduleSpecifier.text),
        offset: moduleSpecifier.getStart(source),
      }))
      // A module's `export * as default from './index.js'` waits on no other file.
      .filter(({ target }) => target !== undefined && target !== file)
  )
}

function importsOf(file) {
  const modifiedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs
  if (modifiedAt === undefined) return []
  if (cache.get(file)?.modifiedAt !== modifiedAt) {
    cache.set(file, { modifiedAt, imports: parseImports(file, readFileSync(file, 'utf8')) })
  }
  return cache.get(file).imports
}

/** The shortest chain of imports from `start` to `goal`. A search that fails adds to `deadEnds`. */
function chainBetween(start, goal, deadEnds) {
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === goal) return chain
    if (deadEnds.has(file)) continue
    for (const { target } of importsOf(file)) {
      if (!chains.has(target)) chains.set(target, [...chain, target])
    }
  }
  for (const file of chains.keys()) deadEnds.add(file)
  return undefined
}

/** An ESLint rule: no file loads itself through others. `import type` and `import()` do not count. */
export const noImportCycles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { cycle: 'This import closes a cycle at run time: {{chain}}.' },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context
      const nameOf = (file) => path.relative(path.dirname(filename), file).replaceAll(path.sep, '/')
      const deadEnds = new Set()
      for (const { target, offset } of parseImports(filename, sourceCode.text)) {
        const chain = chainBetween(target, filename, deadEnds)
        if (chain === undefined) continue
        context.report({
          loc: sourceCode.getLocFromIndex(offset),
          messageId: 'cycle',
          data: { chain: [filename, ...chain].map(nameOf).join(' → ') },
        })
      }
    },
  }),
}
