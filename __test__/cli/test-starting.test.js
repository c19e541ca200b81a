import test from 'ava'

import { MAIN, writeFiles, writeProject } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'
import { runProject, suite } from '../support/suite.js'

const TESTS = 'entry/src/ohosTest'
const DELEGATOR = `import { abilityDelegatorRegistry as registry } from '@kit.TestKit'
const delegator = registry.getAbilityDelegator()`
const START_HYPIUM = 'Hypium.hypiumTest(delegator, registry.getArguments(), cases)'
const hypiumWith = (cases) =>
  `${DELEGATOR}\nimport { Hypium } from '@ohos/hypium'\nimport cases from '${cases}'`

const page = (onAppear = START_HYPIUM) => `${hypiumWith('../checks/All')}
@Entry @Component struct Index {
  aboutToAppear() { ${onAppear} }
  build() { Text('tests') }
}`
const runner = (onRun) => `${DELEGATOR}\nexport default class { async onRun() { ${onRun} } }`
const START_MAIN =
  "delegator.executeShellCommand('aa start -d 0 -a EntryAbility -b com.example.app', () => {})"

/** A project whose cases are under src/main, and are started by its first page. */
const selfStarting = (cases = "it('runs', 0, () => {})", imports = '') => ({
  [`${MAIN}/ets/pages/Index.ets`]: page(),
  [`${MAIN}/ets/checks/All.ets`]: suite(cases, imports),
})
const testModule = (onRun = START_MAIN) => ({
  [`${TESTS}/module.json5`]: { module: { name: 'entry_test' } },
  [`${TESTS}/ets/testrunner/OpenHarmonyTestRunner.ts`]: runner(onRun),
})
const casesOf = async (t, files, module) =>
  (await runProject(writeProject(t, files, module))).report.cases
const PASSED = [{ name: 'runs', status: 'passed' }]

test('a runner starts the main ability, whose page starts hypium', async (t) => {
  t.like(await casesOf(t, { ...selfStarting(), ...testModule() }), PASSED)
})

test('an app with no test module is launched if it starts hypium', async (t) => {
  t.like(await casesOf(t, selfStarting()), PASSED)
  t.deepEqual(await casesOf(t, { [`${MAIN}/ets/pages/Index.ets`]: '' }), [])
})

test('a runner that the manifest names has arguments, monitors and `aa start`', async (t) => {
  const onRun = `AppStorage.setOrCreate('args', registry.getArguments())
    delegator.addAbilityStageMonitorSync({ moduleName: 'entry', srcEntrance: '' })
    await delegator.addAbilityMonitor({
      abilityName: 'EntryAbility',
      onAbilityCreate: (ability) => AppStorage.setOrCreate('want', ability.launchWant),
    })
    await delegator.executeShellCommand(
      'aa start -a EntryAbility -b com.example.app -s timeout 9 --ps who "A -b B" --pi n 3 --pb on true -e home -D')`
  const cases = await casesOf(t, {
    ...selfStarting(`it('runs', 0, () => {
      const { testRunnerClassName, parameters } = AppStorage.get('args')
      expect([testRunnerClassName, parameters['-m'], parameters['-s timeout']])
        .assertDeepEquals(['Own', 'entry_test', '15000'])
      const { entities, parameters: { who, n, on } } = AppStorage.get('want')
      expect([entities, who, n, on]).assertDeepEquals([['home'], 'A -b B', 3, true])
    })`),
    'Test.json': { driver: { 'testcase-timeout': 15000 } },
    [`${TESTS}/module.json5`]: {
      module: { name: 'entry_test', testRunner: { name: 'Own', srcPath: './ets/Own.ets' } },
    },
    [`${TESTS}/ets/Own.ets`]: runner(onRun),
  })
  t.like(cases, [{ ...PASSED[0], assertions: 2 }])
})

test('in the FA model, the runner and the cases may be under src/main', async (t) => {
  const dir = writeFiles(scratchDir(t), {
    'src/main/config.json': {
      app: { bundleName: 'com.example.fa' },
      module: {
        package: 'com.example.entry',
        abilities: [{ name: '.MainAbility', srcPath: 'MainAbility' }],
        testRunner: { name: 'Own', srcPath: 'TestRunner' },
      },
    },
    'src/main/js/TestRunner/Own.js': `${DELEGATOR}
      const { bundleName, parameters } = registry.getArguments()
      export default { onRun() {
        delegator.executeShellCommand('aa start -a ' + parameters['-p'] + '.MainAbility -b ' + bundleName)
      } }`,
    'src/main/js/MainAbility/app.js': `${hypiumWith('../test/All')}
      export default { onCreate() { ${START_HYPIUM} } }`,
    'src/main/js/test/All.js': suite("it('runs', 0, () => {})"),
  })
  t.like((await runProject(dir)).report.cases, PASSED)
})

test('a suite that never starts hypium fails, with what the runner logged', async (t) => {
  const onRun =
    "console.info((await delegator.executeShellCommand('aa start -a Typo -b com.example.app')).stdResult)"
  const [loading] = await casesOf(t, { ...selfStarting(), ...testModule(onRun) })
  t.regex(loading.message, /nothing in it called Hypium\.hypiumTest/)
  t.regex(loading.log.join(), /does not exist: com\.example\.app\/Typo/)
})

test('an ability that throws as it loads is reported, however it was started', async (t) => {
  const want = "{ bundleName: 'com.example.app', abilityName: 'EntryAbility' }"
  for (const onRun of [START_MAIN, `delegator.startAbility(${want}, () => {})`]) {
    const cases = await casesOf(t, {
      ...testModule(onRun),
      [`${MAIN}/ets/EntryAbility.ets`]: "throw Object.assign(new Error('at load'), { code: 7 })",
    })
    t.like(cases, [{ name: 'loading', message: 'Error 7: at load' }])
  }
})

test('a page that throws once it has started hypium is reported, and the cases run', async (t) => {
  const cases = await casesOf(t, {
    ...selfStarting(),
    [`${MAIN}/ets/pages/Index.ets`]: page(`${START_HYPIUM}; throw new Error('in the page')`),
  })
  t.like(cases, [{ name: 'loading', message: 'in the page' }, ...PASSED])
})

test('a page that throws as it loads fails the case that opened it, caught or not', async (t) => {
  const cases = await casesOf(t, {
    ...selfStarting(
      "it('opens', 0, () => router.pushUrl({ url: 'pages/Bad' }).catch(() => {}))",
      "import { router } from '@kit.ArkUI'",
    ),
    [`${MAIN}/ets/pages/Bad.ets`]: "throw new Error('at load')",
  })
  t.like(cases, [{ name: 'opens', message: 'at load' }])
})

test('the app has 500 ms to finish starting before the first case', async (t) => {
  const timers = `for (const ms of [500, 501]) setTimeout(() => AppStorage.setOrCreate('waited', ms), ms)`
  const cases = await casesOf(t, {
    ...selfStarting("it('runs', 0, () => expect(AppStorage.get('waited')).assertEqual(500))"),
    [`${MAIN}/ets/pages/Index.ets`]: page(`${timers}; ${START_HYPIUM}`),
  })
  t.like(cases, PASSED)
})
