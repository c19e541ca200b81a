import test from 'ava'

import { failureCode, testDevice } from '../support/device.js'
import { launchPages, MAIN, writeProject } from '../support/project.js'

const IMPORTS = `import { access } from '@kit.ConnectivityKit'
import { promptAction, router } from '@kit.ArkUI'`
const UNBUILT = { code: 801, message: /getState/ }

const page = ({ top = '', appear = '', text = "'page'" }) => `${IMPORTS}
${top}
@Entry @Component struct Page {
  aboutToAppear() { ${appear} }
  build() { Text(${text}) }
}`
const BROKEN = {
  'at its top level': page({ top: 'access.getState()' }),
  'in aboutToAppear': page({ appear: 'access.getState()' }),
  'in build': page({ text: 'access.getState()' }),
}

async function install(t, load, source) {
  const device = await testDevice(t)
  const app = await device.install(
    writeProject(t, {
      [`${MAIN}/ets/EntryAbility.ets`]: `import { UIAbility } from '@kit.AbilityKit'
        export default class extends UIAbility { onWindowStageCreate(stage) { ${load} } }`,
      [`${MAIN}/ets/pages/Index.ets`]: source,
    }),
  )
  return { device, app }
}

const LOADS = {
  'a callback that ignores the error': "stage.loadContent('pages/Index', () => {})",
  'a promise whose error is dropped':
    "stage.loadContent('pages/Index', new LocalStorage()).catch(() => {})",
  setUIContent: "stage.getMainWindowSync().setUIContent('pages/Index', () => {})",
  'a sub-window':
    "stage.createSubWindow('sub').then((sub) => sub.setUIContent('pages/Index', () => {}))",
}

for (const [form, load] of Object.entries(LOADS))
  test(`launch rejects with what the page throws, through ${form}`, async (t) => {
    for (const [where, source] of Object.entries(BROKEN)) {
      const { app } = await install(t, load, source)
      await t.throwsAsync(app.launch(), UNBUILT, where)
    }
  })

test('launch rejects with whatever was thrown, with or without a code', async (t) => {
  const thrownBy = async (top) => {
    const { app } = await install(t, Object.values(LOADS)[0], page({ top }))
    return app.launch().catch((error) => error)
  }
  t.is(await thrownBy("throw 'text'"), 'text')
  t.like(await thrownBy("throw new RangeError('far')"), { name: 'RangeError', message: 'far' })
  t.like(await thrownBy("throw Object.assign(new Error('own'), { code: 7 })"), { code: 7 })
})

test('a page that does not exist fails the call, and the log says why', async (t) => {
  const load = "stage.loadContent('pages/Typo', ({ code }) => console.log('' + code))"
  const { app, device } = await install(t, load, page({}))
  await app.launch()
  const [warning, code] = device.log.entries().map(({ message }) => message)
  t.regex(warning, /could not show pages\/Typo.*no @Entry page/)
  t.is(code, '1300002')
})

const HOME = `${IMPORTS}
@Component struct Broken { build() { NavDestination() { Text(access.getState()) } } }
@Entry @Component struct Index {
  stack: NavPathStack = new NavPathStack()
  @Builder broken() { Broken() }
  build() { Navigation(this.stack) {
    Button('router').onClick(() => router.pushUrl({ url: 'pages/Other' }).catch(() => {}))
    Button('dialog').onClick(() => promptAction.openCustomDialog({ builder: () => this.broken() }).catch(() => {}))
    Button('destination').onClick(() => this.stack.pushDestination({ name: 'x' }).catch(() => {}))
  }.navDestination(this.broken) }
}`

for (const button of ['router', 'dialog', 'destination'])
  test(`a later page that throws is the app's crash: ${button}`, async (t) => {
    const { device, screen } = await launchPages(t, {
      Index: HOME,
      Other: BROKEN['at its top level'],
    })
    const codes = []
    device.onCrash(({ code }) => codes.push(code))
    await screen.click(button)
    t.deepEqual(codes, [801])
  })

test('an async aboutToAppear that rejects is logged, and its page shows', async (t) => {
  const { screen, logged } = await launchPages(t, {
    Index: BROKEN['in aboutToAppear'].replace('aboutToAppear', 'async aboutToAppear'),
  })
  t.deepEqual(screen.texts(), ['page'])
  t.regex(logged().join('\n'), /getState/)
})

test('an ability may turn continuation off before it loads its page', async (t) => {
  const load =
    "this.context.setMissionContinueState(1).then(() => stage.loadContent('pages/Index'))"
  const { app, device } = await install(t, load, page({}))
  await app.launch()
  t.deepEqual(device.screen.texts(), ['page'])
  t.is(
    await app.run(async (context) => failureCode(async () => context.setMissionContinueState(2))),
    401,
  )
})
