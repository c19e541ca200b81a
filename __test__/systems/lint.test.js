import test from 'ava'

import { runCli } from '../support/process.js'
import { MAIN, writeProject } from '../support/project.js'

/** Each mistake is marked with the rule that finds it. */
const PAGE = `import { promptAction, router } from '@kit.ArkUI'
@Entry @Component struct Index {
  stack: NavPathStack = new NavPathStack()
  async aboutToAppear() { await this.leave() } // no-misused-promises
  async leave() {
    router.pushUrl({ url: 'pages/Cart' }) // no-floating-promises
    router.pushUrl({ url: 'pages/Cart' }, () => {})
    promptAction.showDialog({ message: 'Sure?' }) // no-floating-promises
    await promptAction.showToast({ message: 'Saved' }) // await-thenable
    this.getUIContext().getRouter().replaceUrl({ url: 'pages/Cart' }) // no-floating-promises
    this.getUIContext().getPromptAction().showActionMenu({ buttons: [] }) // no-floating-promises
    this.stack.pushDestination({ name: 'cart' }) // no-floating-promises
    this.stack.pushPath({ name: 'cart' })
    getContext(this).resourceManager.getRawFileContent('a.txt') // no-floating-promises
  }
  ask(ui: UIContext) { return ui.getPromptAction().showDialog({}) } // promise-function-async
  build() {
    Column() {
      Button('Pay').width(80).onClick(async () => { await this.leave() }) // no-misused-promises
      Button('Back').onClick(() => { void this.leave() })
    }.onAppear(async () => { await this.leave() }) // no-misused-promises
  }
}`

const project = (t) =>
  writeProject(t, {
    [`${MAIN}/ets/pages/Index.ets`]: PAGE,
    'code-linter.json5': {
      files: ['**/pages/*.ets'],
      ruleSet: ['plugin:@performance/recommended', 'plugin:@typescript-eslint/recommended'],
    },
  })

test('with only the recommended sets, the report says which rules are off', async (t) => {
  const { stdout } = await runCli(['lint', project(t)])
  t.regex(stdout, /5 of the six promise rules did not run\. Pass --all-rules/)
  t.regex(stdout, /"@typescript-eslint\/no-floating-promises": "error",/)
  t.regex(stdout, /0 errors, 1 warnings, 5 of 6 rules off/)
})

test("--all-rules finds the mistakes with ArkUI's own promises, and no others", async (t) => {
  const { code, stdout } = await runCli(['lint', project(t), '--all-rules', '--json'])
  const { problems, off } = JSON.parse(stdout)
  const marked = PAGE.split('\n').flatMap((text, index) =>
    text.includes('// ') ? [`${index + 1} ${text.split('// ')[1]}`] : [],
  )
  t.deepEqual(
    problems.map(({ line, rule }) => `${line} ${rule.split('/')[1]}`),
    marked,
  )
  t.deepEqual([code, off], [1, []])
})
