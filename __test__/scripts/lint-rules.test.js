import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import test from 'ava'
import { Linter } from 'eslint'
import tseslint from 'typescript-eslint'

import { architecture } from '../../scripts/lint/index.js'

const SOURCE_ROOT = path.join(import.meta.dirname, '..', '..', 'ts')

function lint(cwd, file, code, rule, ...options) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { ohkits: architecture },
    rules: { [`ohkits/${rule}`]: ['error', ...options] },
  }
  return new Linter({ cwd }).verify(code, config, path.join(cwd, file)).map((each) => each.message)
}

const everyImportOf = (specifier) => [
  `import { a } from '${specifier}'`,
  `import type { A } from '${specifier}'`,
  `export { a } from '${specifier}'`,
  `export * from '${specifier}'`,
  `await import('${specifier}')`,
  `type A = import('${specifier}').A`,
]

test('the system imports no kit, in any form', (t) => {
  const check = (code) =>
    lint(SOURCE_ROOT, 'system/a/b.ts', code, 'import-direction', [['kits'], ['system'], ['device']])
  for (const code of ['../../kits/A/a/index.js', '#kits/A/a/index.js'].flatMap(everyImportOf)) {
    t.deepEqual(check(code), ['system/ may not import kits/: imports point down the layers.'], code)
  }
  for (const code of ['../../device/app.js', '../c/d.js', 'valibot'].flatMap(everyImportOf)) {
    t.deepEqual(check(code), [], code)
  }
})

test("of another kit, a kit imports only a module's index", (t) => {
  const check = (code) => lint(SOURCE_ROOT, 'kits/A/a/index.ts', code, 'kit-boundaries')
  const refusal = "A may import only a module's index.ts from B. Move what both need to system/."
  const refused = ['../../B/b/inner.js', '../../B/shared.js', '../../B/index.js', '#kits/B/b/c.js']
  const allowed = [
    '../../B/b/index.js',
    '../../B/b/legacy/index.js',
    '../c/inner.js',
    '../../../system/a/b.js',
  ]
  for (const code of refused.flatMap(everyImportOf)) t.deepEqual(check(code), [refusal], code)
  for (const code of allowed.flatMap(everyImportOf)) t.deepEqual(check(code), [], code)
})

/** Lints `code` as a.ts, beside other files. */
function cyclesOf(t, code, others) {
  const dir = mkdtempSync(path.join(tmpdir(), 'ohkits-lint-'))
  t.teardown(() => rmSync(dir, { recursive: true }))
  for (const [name, text] of Object.entries(others)) writeFileSync(path.join(dir, name), text)
  return lint(dir, 'a.ts', code, 'no-import-cycles')
}

test('each import that closes a cycle is refused, with its chain', (t) => {
  const others = { 'b.ts': "export * from './c.js'", 'c.ts': "import { type A } from './a.js'" }
  t.deepEqual(cyclesOf(t, "import './b.js'\nimport { c } from './c.js'", others), [
    'This import closes a cycle at run time: a.ts → b.ts → c.ts → a.ts.',
    'This import closes a cycle at run time: a.ts → c.ts → a.ts.',
  ])
})

test('an import of types, or a lazy one, closes no cycle', (t) => {
  for (const back of [
    "import type { A } from './a.js'",
    "export type { A } from './a.js'",
    "export const load = () => import('./a.js')",
  ]) {
    t.deepEqual(cyclesOf(t, "import './b.js'", { 'b.ts': back }), [], back)
  }
})

test("a module's own namespace, a missing file and a cycle of other files are not reported", (t) => {
  const code = "export * as default from './a.js'\nimport './missing.js'\nimport './b.js'"
  t.deepEqual(cyclesOf(t, code, { 'b.ts': "import './c.js'", 'c.ts': "import './b.js'" }), [])
})
