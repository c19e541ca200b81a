import test from 'ava'

import { runCli } from '../support/process.js'
import { MAIN, writeProject } from '../support/project.js'

const PAGE = `import { preferences } from '@kit.ArkData'
import { load } from '../Load'
@Entry @Component struct Index {
  @State store?: preferences.Preferences = undefined
  async idle() { return 1 }
  plain() { return load() }
  async mistakes() {
    await 'text'
    if (load()) {}
    try { return load() } catch { return 0 }
  }
  build() {
    Button('save').onClick(() => {
      this.store!.flush()
    })
  }
}`

async function lint(t, files) {
  const dir = writeProject(t, {
    [`${MAIN}/ets/pages/Index.ets`]: PAGE,
    [`${MAIN}/ets/Load.ets`]: 'export const load = async () => await Promise.resolve(1)',
    ...files,
  })
  const { code, stdout, stderr } = await runCli(['lint', dir, '--json'])
  const { problems = [], unapplied } = stdout && JSON.parse(stdout)
  return {
    code,
    stderr,
    unapplied,
    found: problems
      .filter(({ file }) => file.endsWith('Index.ets'))
      .map(({ line, rule }) => `${line} ${rule.split('/')[1]}`),
  }
}

test("all six rules apply to a page, with the kits' types and those of its imports", async (t) => {
  const { code, found } = await lint(t)
  t.is(code, 1)
  t.deepEqual(found, [
    '5 require-await',
    '6 promise-function-async',
    '8 await-thenable',
    '9 no-misused-promises',
    '10 return-await',
    '14 no-floating-promises',
  ])
})

test('the config chooses rules and files, and what cannot be applied is named', async (t) => {
  const config = {
    ignore: ['**/Load.ets'],
    ruleSet: ['plugin:@performance/recommended'],
    rules: { '@typescript-eslint/require-await': 'warn', '@security/no-unsafe-aes': 'error' },
  }
  t.like(await lint(t, { 'code-linter.json': config }), {
    code: 0,
    found: ['5 require-await'],
    unapplied: ['plugin:@performance/recommended', '@security/no-unsafe-aes'],
  })
})

test('a bad config is named with its line', async (t) => {
  t.regex(
    (await lint(t, { 'code-linter.json5': '{\n  files: 3 }' })).stderr,
    /code-linter\.json5:2: files/,
  )
})
