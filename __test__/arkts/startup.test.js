import test from 'ava'

import { testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const PROFILE = 'resources/base/profile/startup_config.json'
const SUBJECT = `${MAIN}/ets/Subject.ets`

const task = (name, body = '') => `import { StartupTask } from '@kit.AbilityKit'
  @Sendable export default class extends StartupTask {
    async init(context) { console.info('${name}'); ${body}; return '${name} in ' + context.currentHapModuleInfo.name }
    onDependencyCompleted(dependency: string, result: Object) { AppStorage.setOrCreate('${name} heard', [dependency, result]) }
  }`
const sleep = (ms) => `await new Promise((resolve) => setTimeout(resolve, ${ms}))`

/** `tasks` are the entries of startup_config.json by name, each with the `body` of its `init`. */
async function install(t, tasks, files = {}) {
  const entries = Object.entries(tasks)
  const dir = writeProject(
    t,
    {
      [`${MAIN}/${PROFILE}`]: {
        startupTasks: entries.map(([name, fields]) => ({
          name,
          srcEntry: `./ets/${name}.ets`,
          ...fields,
        })),
        appPreloadHintStartupTasks: [{ name: 'libfast', srcEntry: 'libfast.so' }],
        configEntry: './ets/Config.ets',
      },
      ...Object.fromEntries(
        entries.map(([name, { body }]) => [`${MAIN}/ets/${name}.ets`, task(name, body)]),
      ),
      [`${MAIN}/ets/Config.ets`]: `import StartupConfigEntry from '@ohos.app.appstartup.StartupConfigEntry'
        export default class extends StartupConfigEntry {
          onConfig() { return { timeoutMs: 2000, startupListener: { onCompleted: (error) => console.info('completed ' + (error && error.code)) } } }
          onRequestCustomMatchRule(want) { return want.parameters?.rule ?? '' }
        }`,
      [`${MAIN}/ets/Stage.ets`]: `import { AbilityStage } from '@kit.AbilityKit'
        export default class extends AbilityStage { onCreate() { console.info('stage') } }`,
      [`${MAIN}/ets/pages/Index.ets`]:
        "@Entry @Component struct Index { aboutToAppear() { console.info('page') } build() {} }",
      [SUBJECT]:
        "export { startupManager } from '@kit.AbilityKit'\nexport const heard = (name) => AppStorage.get(name + ' heard')",
      ...files,
    },
    { appStartup: '$profile:startup_config', srcEntry: './ets/Stage.ets' },
  )
  const device = await testDevice(t)
  const lines = (wanted) =>
    device.log
      .entries()
      .filter(({ level }) => level === wanted)
      .map(({ message }) => message)
  return {
    device,
    app: await device.install(dir),
    logged: () => lines('info'),
    warned: () => lines('warn').join('\n'),
  }
}

test('tasks run after their dependencies, and before the stage', async (t) => {
  const { app, logged } = await install(t, {
    A: { dependencies: ['C'] },
    B: { excludeFromAutoStart: true },
    C: { excludeFromAutoStart: true, runOnThread: 'taskPool' },
  })
  await app.launch()
  t.deepEqual(
    logged().filter((line) => line !== 'completed null'),
    ['C', 'A', 'stage', 'page'],
  )
  t.true(logged().includes('completed null'))
  t.deepEqual([...(await app.run(() => app.import(SUBJECT).heard('A')))], ['C', 'C in entry'])
})

test('the launch waits for a slow task, unless waitOnMainThread is false', async (t) => {
  const { app, device, logged } = await install(t, {
    A: { body: sleep(100) },
    B: { body: sleep(900), waitOnMainThread: false },
  })
  await app.launch()
  await app.launch()
  t.deepEqual(logged(), ['A', 'B'])
  await device.clock.advance(100)
  t.deepEqual(logged(), ['A', 'B', 'stage', 'page'])
  await device.clock.advance(800)
  t.is(logged().at(-1), 'completed null')
})

test('tasks run once in each process', async (t) => {
  const { app, logged } = await install(t, { A: {} })
  for (const step of ['launch', 'background', 'launch', 'kill', 'launch']) await app[step]()
  t.is(logged().filter((line) => line === 'A').length, 2)
})

for (const [name, tasks, code, warning] of [
  ['a cycle', { A: { dependencies: ['B'] }, B: { dependencies: ['A'] } }, 28800002, /A → B → A/],
  ['a missing dependency', { A: { dependencies: ['Z'] } }, 28800001, /not found: Z/],
  [
    'a task that throws',
    { A: { dependencies: ['B'] }, B: { body: "throw new Error('no disk')" } },
    28800003,
    /B: no disk/,
  ],
]) {
  test(`${name} is reported, and the app still starts`, async (t) => {
    const { app, logged, warned } = await install(t, tasks)
    await app.launch()
    t.deepEqual(
      logged()
        .filter((line) => line !== 'B')
        .sort(),
      [`completed ${code}`, 'page', 'stage'],
    )
    t.regex(warned(), warning)
  })
}

test('a time-out is reported, and ends the launch', async (t) => {
  const { app, device, logged } = await install(t, {
    A: { dependencies: ['B'] },
    B: { body: sleep(5000) },
  })
  const crashes = []
  device.onCrash(({ message }) => crashes.push(message))
  await app.launch()
  await device.clock.advance(6000)
  t.deepEqual(logged(), ['B', 'completed 28800004'])
  t.deepEqual(crashes, ['Running startup tasks timeout: A, B took over 2000 ms.'])
})

for (const [name, want, ran] of [
  ['no rule', { action: 'other' }, 'Usual'],
  ['an action', { action: 'share' }, 'Matched'],
  ['a URI', { uri: 'app://host:80/path?x=1' }, 'Matched'],
  ['a custom rule', { parameters: { rule: 'mine' } }, 'Matched'],
]) {
  test(`a launch that matches ${name} runs ${ran}`, async (t) => {
    const matchRules = { actions: ['share'], uris: ['app://host/path'], customization: ['mine'] }
    const { app, logged } = await install(t, {
      Usual: {},
      Matched: { excludeFromAutoStart: true, matchRules },
    })
    await app.launch(want)
    t.deepEqual(
      logged().filter((line) => /^[A-Z]/.test(line)),
      [ran],
    )
  })
}

test('startupManager runs a task by hand, and keeps its result until it is removed', async (t) => {
  const { app, logged } = await install(t, { A: { excludeFromAutoStart: true } })
  await app.launch()
  const { startupManager: manager } = app.import(SUBJECT)
  await app.run(async () => {
    t.false(manager.isStartupTaskInitialized('A'))
    t.throws(() => manager.getStartupTaskResult('A'), { code: 401 })
    t.throws(() => manager.isStartupTaskInitialized('Z'), { code: 401 })
    await t.throwsAsync(manager.run(['Z']), { code: 28800001 })
    await Promise.all([manager.run(['A', 'libfast']), manager.run(['A'], {})])
    t.is(manager.getStartupTaskResult('A'), 'A in entry')
    manager.removeStartupTaskResult('A')
    await manager.run(['A'])
    manager.removeAllStartupTaskResults()
    t.false(manager.isStartupTaskInitialized('A'))
  })
  t.is(logged().filter((line) => line === 'A').length, 2)
})

test('a library’s tasks run only when they are depended on', async (t) => {
  const library = (name, type) => ({
    [`${name}/src/main/module.json5`]: {
      module: { name, type, appStartup: '$profile:startup_config' },
    },
    [`${name}/src/main/${PROFILE}`]: {
      startupTasks: [name, `${name}Unused`].map((each) => ({
        name: each,
        srcEntry: `./ets/${each}.ets`,
      })),
    },
    [`${name}/src/main/ets/${name}.ets`]: task(name),
    [`${name}/src/main/ets/${name}Unused.ets`]: task('Unused'),
  })
  const { app, logged } = await install(
    t,
    { A: { dependencies: ['Har', 'Hsp'] } },
    {
      'entry/oh-package.json5': { dependencies: { har: 'file:../Har', hsp: 'file:../Hsp' } },
      ...library('Har', 'har'),
      ...library('Hsp', 'shared'),
    },
  )
  await app.launch()
  t.deepEqual(
    logged().filter((line) => /^[A-Z]/.test(line)),
    ['Har', 'Hsp', 'A'],
  )
})

test('a task’s file that throws fails the launch', async (t) => {
  const { app } = await install(
    t,
    { A: {} },
    { [`${MAIN}/ets/A.ets`]: "throw new Error('at load')" },
  )
  await t.throwsAsync(app.launch(), { message: 'at load' })
})

test('a task’s missing file is named with its line', async (t) =>
  t.throwsAsync(install(t, { A: { srcEntry: './ets/Gone.ets' } }), {
    message: /startup_config\.json:1: \.\/ets\/Gone\.ets does not exist/,
  }))

test('an AbilityStage file with no default export is evaluated, and the app starts', async (t) => {
  const { app, logged, warned } = await install(
    t,
    {},
    {
      [`${MAIN}/ets/Stage.ets`]:
        "export class Stage {}\nexport class Other {}\nconsole.info('evaluated')",
    },
  )
  await app.launch()
  t.deepEqual(
    logged().filter((line) => line !== 'completed null'),
    ['evaluated', 'page'],
  )
  t.regex(warned(), /Stage\.ets has no default export/)
})

test('an AbilityStage that is its file’s only export needs no "default"', async (t) => {
  const stage = `import { AbilityStage } from '@kit.AbilityKit'
    export class Stage extends AbilityStage { onCreate() { console.info('created') } }`
  const { app, logged } = await install(t, {}, { [`${MAIN}/ets/Stage.ets`]: stage })
  await app.launch()
  t.true(logged().includes('created'))
})
