import { readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'

import { runCli } from '../support/process.js'
import { MAIN, writeProject } from '../support/project.js'

const page = (body, members = '') =>
  `@Entry @Component struct Page { ${members}\n build() { Column() {\n${body}\n} } }`

function project(t, pages) {
  const files = Object.entries(pages).map(([name, source]) => [
    `${MAIN}/ets/pages/${name}.ets`,
    source,
  ])
  return writeProject(t, Object.fromEntries(files))
}

async function explore(dir, ...flags) {
  const file = path.join(dir, 'reports', 'walk.json')
  const result = await runCli(['explore', dir, '--json', file, ...flags])
  return { ...result, report: JSON.parse(readFileSync(file, 'utf8')) }
}

test('each crash and unbuilt name is reported once, with the steps to it', async (t) => {
  const dir = project(t, {
    Index: `import { router } from '@kit.ArkUI'
      ${page(`Button('Next').onClick(() => { router.pushUrl({ url: 'pages/Second' }) })`)}`,
    Second: `import native from 'libentry.so'
      ${page(`Button('Break').onClick(() => { throw new Error('broken\\u001b[2J') })
        Button('Native').onClick(() => { try { native.add() } catch {} })
        Button('Forget').onClick(async () => { throw new Error('forgotten') })
        Button('Off').enabled(false).onClick(() => { throw new Error('disabled') })`)}`,
  })
  const { code, stdout, report } = await explore(dir, '--steps', '40')
  const found = Object.fromEntries(report.findings.map((each) => [each.kind, each]))
  t.is(code, 1)
  t.deepEqual(report.findings.map(({ kind }) => kind).sort(), ['crash', 'rejection', 'unbuilt'])
  t.true(found.crash.count > 1)
  t.is(found.crash.steps[0], 'launch')
  t.true(found.crash.steps.includes('click Button "Next"'))
  t.is(found.crash.steps.at(-1), 'click Button "Break"')
  t.regex(found.unbuilt.message, /libentry\.so/)
  t.is(report.totals.actions, 40)
  t.is(
    report.totals.failed,
    report.steps.filter(({ action }) => /Break|Native|Forget/.test(action)).length,
  )
  t.true(stdout.includes('Crash: Error: broken\\u001b[2J'))
})

test('a seed repeats its walk, through fields and dialogs, and a sound app passes', async (t) => {
  const dir = project(t, {
    Index: page(`Button(Math.random() + ' ' + Date.now())
      TextInput({ placeholder: 'Name' })
      Button('Ask').onClick(() => {
        AlertDialog.show({ message: 'Sure?', confirm: { value: 'Yes', action: () => {} } })
      })`),
  })
  const walk = async (seed) => explore(dir, '--seed', seed, '--steps', '40')
  const [first, again, other] = [await walk('7'), await walk('7'), await walk('8')]
  t.like(first, { code: 0, report: { findings: [] } })
  t.deepEqual(again.report, first.report)
  t.notDeepEqual(other.report.steps, first.report.steps)
  for (const start of ['fill TextInput', 'click Button "Yes"', 'go back', 'wait'])
    t.true(
      first.report.steps.some(({ action }) => action.startsWith(start)),
      start,
    )
})

test("a crash within a kit is placed in the app's code", async (t) => {
  const dir = project(t, {
    Index: `import native from 'libentry.so'\n${page('', 'aboutToAppear() { native.add() }')}`,
  })
  const { report } = await explore(dir)
  t.regex(report.findings.find(({ kind }) => kind === 'crash').stack[0], /Index\.ets:2:/)
})

test('a launch that crashes ends the walk', async (t) => {
  const dir = project(t, { Index: page('', `aboutToAppear() { throw new Error('at once') }`) })
  const { code, report } = await explore(dir)
  t.is(code, 1)
  t.deepEqual(report.steps, [{ action: 'launch', problems: ['crash'] }])
  t.like(report.findings, [{ message: 'Error: at once', count: 1, steps: ['launch'] }])
})
