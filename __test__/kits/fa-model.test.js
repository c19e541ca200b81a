import test from 'ava'
import { featureAbility } from 'ohkits/AbilityKit'
import { preferences } from 'ohkits/ArkData'

import { testDevice } from '../support/device.js'
import { MAIN, writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'

const bundleName = 'com.example.fa'
const DETAIL = { bundleName, abilityName: 'com.example.entry.Detail' }

const logging = (who, callbacks) =>
  callbacks.map((name) => `${name}() { console.info('${who} ${name}') }`).join(',\n')

/** Launches a project with an ArkTS page ability, and one in the web-like style. */
async function launch(t) {
  const dir = writeFiles(scratchDir(t), {
    [`${MAIN}/config.json`]: {
      app: { bundleName, version: { code: 7, name: '0.7' } },
      module: {
        package: 'com.example.entry',
        mainAbility: '.Main',
        distro: { moduleName: 'entry' },
        reqPermissions: [{ name: 'ohos.permission.INTERNET' }],
        abilities: [
          { name: '.Detail', type: 'page', srcPath: 'Detail', srcLanguage: 'js' },
          { name: '.Main', type: 'page', srcPath: 'Main', srcLanguage: 'ets' },
        ],
        js: [
          { name: '.Detail', pages: ['pages/detail/detail'] },
          { name: '.Main', pages: ['pages/index'] },
        ],
      },
    },
    [`${MAIN}/ets/Main/app.ets`]: `export default { ${logging('main', ['onCreate', 'onDestroy'])} }`,
    [`${MAIN}/ets/Main/pages/index.ets`]:
      "@Entry @Component struct Index { build() { Text('Hello') } }",
    [`${MAIN}/js/Detail/app.js`]: `export default { ${logging('app', ['onCreate', 'onDestroy'])} }`,
    [`${MAIN}/js/Detail/pages/detail/detail.js`]: `export default {
      data: { title: 'Detail' },
      onInit() { console.info(this.title) },
      ${logging('page', ['onReady', 'onShow', 'onHide', 'onDestroy'])}
    }`,
  })
  const device = await testDevice(t)
  const app = await device.install(dir)
  await app.launch()
  return { device, app, logged: () => device.log.entries().map(({ message }) => message) }
}

test('the main ability of config.json starts, and shows its first page', async (t) => {
  const { device, logged } = await launch(t)
  t.deepEqual(device.screen.texts(), ['Hello'])
  t.deepEqual(logged(), ['main onCreate'])
  t.deepEqual(device.permissions.list(bundleName), ['ohos.permission.INTERNET'])
})

test('a web-like ability gets its want, and is told of its life in order', async (t) => {
  const { device, app, logged } = await launch(t)
  await app.run(async () => {
    await featureAbility.startAbility({ want: { ...DETAIL, parameters: { id: 3 } } })
    t.like(await featureAbility.getWant(), { bundleName, parameters: { id: 3 } })
    await featureAbility.terminateSelf()
  })
  await device.clock.advance(0)
  t.deepEqual(logged(), [
    'main onCreate',
    'app onCreate',
    'Detail',
    'page onReady',
    'page onShow',
    'page onHide',
    'page onDestroy',
    'app onDestroy',
  ])
  t.deepEqual(device.screen.texts(), ['Hello'])
})

test('an ability gives a result to the one that started it', async (t) => {
  const { device, app } = await launch(t)
  await app.run(async () => {
    const result = featureAbility.startAbilityForResult({ want: DETAIL })
    await device.clock.advance(0)
    await featureAbility.terminateSelfWithResult({ resultCode: 5, want: { uri: 'note://1' } })
    t.like(await result, { resultCode: 5, want: { uri: 'note://1' } })
  })
})

test('the context answers by promise or by callback', async (t) => {
  const { app } = await launch(t)
  await app.run(async () => {
    const context = featureAbility.getContext()
    t.false(context.stageMode)
    t.is(await context.getBundleName(), bundleName)
    t.is(await context.getApplicationContext().getProcessName(), bundleName)
    t.is(await context.getFilesDir(), '/data/storage/el2/base/haps/entry/files')
    t.is(await context.getOrCreateDistributedDir(), '/data/storage/el2/distributedfiles')
    t.like(await context.getApplicationInfo(), { name: bundleName })
    t.like(await context.getAbilityInfo(), { bundleName, moduleName: 'entry' })
    t.like(await context.getHapModuleInfo(), { name: 'entry' })
    t.like(await new Promise((resolve) => context.getCacheDir((...args) => resolve(args))), [
      { code: 0 },
      '/data/storage/el2/base/haps/entry/cache',
    ])
  })
})

test("its context opens the module's own data", async (t) => {
  const { app } = await launch(t)
  await app.run(async (context) => {
    const store = await preferences.getPreferences(featureAbility.getContext(), 'settings')
    await store.put('size', 3)
    t.is(await (await preferences.getPreferences(context, 'settings')).get('size', 0), 3)
  })
})
