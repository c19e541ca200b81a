import { readdirSync } from 'node:fs'
import test from 'ava'

import { testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const SUBJECT = `${MAIN}/ets/Subject.ets`
const fields = (buildProfileFields) => ({ arkOptions: { buildProfileFields } })
const moduleJson = (name, type) => ({ module: { name, type } })
const page = (text) => `@Entry @Component struct Page { build() { Text('${text}') } }`

const PROJECT = {
  'AppScope/app.json5': {
    app: { bundleName: 'com.example.app', versionCode: 7, versionName: '1.0.7', label: 'Free' },
  },
  'build-profile.json5': {
    app: {
      products: [
        { name: 'paid', bundleName: 'com.example.paid', versionCode: 9, label: 'Paid' },
        {
          name: 'default',
          buildOption: fields({ A: 'product', B: 'product', C: 'product', D: 'product' }),
        },
      ],
      buildModeSet: [
        { name: 'debug', buildOption: fields({ D: 'mode', E: 'mode' }) },
        { name: 'staging', buildOption: { debuggable: false } },
      ],
    },
    modules: [
      {
        name: 'entry',
        srcPath: './entry',
        targets: [
          { name: 'vip', applyToProducts: ['paid'] },
          { name: 'default', applyToProducts: ['default'] },
        ],
      },
      {
        name: 'ads',
        srcPath: './ads',
        targets: [{ name: 'default', applyToProducts: ['default'] }],
      },
      { name: 'lib', srcPath: './lib' },
    ],
  },
  'entry/build-profile.json5': {
    buildOption: fields({ A: 'module', B: 'module', C: 'module' }),
    buildOptionSet: [
      { name: 'debug', ...fields({ A: 'set', B: 'set' }) },
      { name: 'release', copyFrom: 'debug', ...fields({ QUOTED: "it's \\n" }) },
      { name: 'special', ...fields({ B: 'bound' }) },
    ],
    buildModeBinder: [
      {
        buildModeName: 'staging',
        mappings: [{ targetName: 'default', buildOptionName: 'special' }],
      },
    ],
    targets: [
      {
        name: 'default',
        config: { buildOption: fields({ A: 'target' }) },
        source: { sourceRoots: ['./src/free'] },
      },
      {
        name: 'vip',
        source: {
          sourceRoots: ['./src/vip'],
          pages: ['pages/Index'],
          abilities: [{ name: 'EntryAbility', label: 'VIP' }],
        },
      },
    ],
  },
  'entry/oh-package.json5': { name: 'entry', dependencies: { lib: 'file:../lib' } },
  'entry/src/free/Plan.ets': "export const plan = 'free'",
  'entry/src/vip/Plan.ets': "export const plan = 'vip'",
  [`${MAIN}/ets/pages/Index.ets`]: page('index'),
  [`${MAIN}/ets/pages/Ads.ets`]: page('ads'),
  'ads/src/main/module.json5': moduleJson('ads', 'feature'),
  'lib/src/main/module.json5': moduleJson('lib', 'har'),
  'lib/oh-package.json5': { name: 'lib', version: '2.3.4', main: 'Index.ets' },
  'lib/build-profile.json5': { targets: [{ name: 'default' }, { name: 'vip' }] },
  'lib/Index.ets': "export * from './src/main/ets/Deep'",
  'lib/src/main/ets/Deep.ets': `import * as own from '../../../BuildProfile'
    import Host from 'BuildProfile'
    export const har = { ...own, default: { ...own.default } }
    export const host = Host.BUNDLE_NAME`,
  [SUBJECT]: `import BuildProfile, { DEBUG } from 'BuildProfile'
    import { bundleManager } from '@kit.AbilityKit'
    export { har, host } from 'lib'
    export { plan } from 'entry/Plan'
    export const profile = { ...BuildProfile }
    export const debug = DEBUG
    const { BundleFlag: flags } = bundleManager
    export const bundle = bundleManager.getBundleInfoForSelfSync(
      flags.GET_BUNDLE_INFO_WITH_APPLICATION | flags.GET_BUNDLE_INFO_WITH_HAP_MODULE | flags.GET_BUNDLE_INFO_WITH_ABILITY)`,
}

async function install(t, options, files) {
  const dir = writeProject(t, { ...PROJECT, ...files })
  const device = await testDevice(t)
  return { dir, device, app: await device.install(dir, options) }
}
const load = async (...args) => (await install(...args)).app.import(SUBJECT)

test('BuildProfile has the app’s facts, and fields from the target down to the build mode', async (t) => {
  const { profile, debug } = await load(t)
  t.true(debug)
  t.deepEqual(profile, {
    BUNDLE_NAME: 'com.example.app',
    BUNDLE_TYPE: 'app',
    VERSION_CODE: 7,
    VERSION_NAME: '1.0.7',
    PRODUCT_NAME: 'default',
    TARGET_NAME: 'default',
    BUILD_MODE_NAME: 'debug',
    DEBUG: true,
    A: 'target',
    B: 'set',
    C: 'module',
    D: 'product',
    E: 'mode',
  })
})

test('a HAR has a BuildProfile of its own, and nothing is written for it', async (t) => {
  const { dir, app } = await install(t)
  const before = readdirSync(dir, { recursive: true })
  const { har, host } = app.import(SUBJECT)
  const expected = { HAR_VERSION: '2.3.4', TARGET_NAME: 'default', DEBUG: true, D: 'product' }
  t.like(har, { ...expected, BUNDLE_NAME: undefined, default: expected })
  t.is(host, 'com.example.app')
  t.deepEqual(readdirSync(dir, { recursive: true }), before)
})

test('a BuildProfile.ets left by an earlier build is passed over', async (t) => {
  const { har } = await load(
    t,
    {},
    { 'lib/BuildProfile.ets': "export const HAR_VERSION = '0.0.1'" },
  )
  t.is(har.HAR_VERSION, '2.3.4')
})

test('a build mode chooses its option set, with what that copies from', async (t) => {
  t.like((await load(t, { buildMode: 'release' })).profile, {
    BUILD_MODE_NAME: 'release',
    DEBUG: false,
    B: 'set',
    QUOTED: "it's \\n",
    E: undefined,
  })
  t.like((await load(t, { buildMode: 'staging' })).profile, { DEBUG: false, B: 'bound' })
})

test('a product has its own identity, targets and modules', async (t) => {
  const summary = ({ bundle, plan, har }) => ({
    app: [bundle.name, bundle.versionCode, bundle.versionName, bundle.appInfo.label],
    modules: bundle.hapModulesInfo.map(({ name }) => name).filter((name) => name !== 'lib'),
    targets: [plan, har.TARGET_NAME],
  })
  t.deepEqual(summary(await load(t)), {
    app: ['com.example.app', 7, '1.0.7', 'Free'],
    modules: ['entry', 'ads'],
    targets: ['free', 'default'],
  })
  const paid = await load(t, { product: 'paid' })
  t.deepEqual(summary(paid), {
    app: ['com.example.paid', 9, '1.0.7', 'Paid'],
    modules: ['entry'],
    targets: ['vip', 'vip'],
  })
  t.is(paid.bundle.hapModulesInfo[0].abilitiesInfo[0].label, 'VIP')
})

test('a target that lists its pages has no others', async (t) => {
  const files = {
    [SUBJECT]:
      "import { router } from '@kit.ArkUI'\nexport const open = () => router.pushUrl({ url: 'pages/Ads' })",
  }
  const open = async (options) => {
    const { app } = await install(t, options, files)
    await app.launch()
    await app.run(app.import(SUBJECT).open)
  }
  await open()
  await t.throwsAsync(open({ product: 'paid' }), { code: 100002 })
})

test('a task on another thread sees the same product', async (t) => {
  const { app } = await install(
    t,
    { product: 'paid' },
    {
      [SUBJECT]: `import { taskpool } from '@kit.ArkTS'
      import { PRODUCT_NAME } from 'BuildProfile'
      @Concurrent function product() { return PRODUCT_NAME }
      export const ask = () => taskpool.execute(product)`,
    },
  )
  t.is(await app.run(app.import(SUBJECT).ask), 'paid')
})

for (const [name, options, files, message] of [
  ['an unknown product', { product: 'gold' }, {}, /no product "gold", only paid, default/],
  [
    'an unknown build mode',
    { buildMode: 'fast' },
    {},
    /no build mode "fast", only debug, release, test, staging/,
  ],
  [
    'a field that is not a constant',
    {},
    {
      'lib/build-profile.json5':
        '{ buildOption: { arkOptions: { buildProfileFields: {\nX: [] } } } }',
    },
    /lib.build-profile\.json5:2: .*buildProfileFields\.X/,
  ],
]) {
  test(`${name} is refused`, async (t) => t.throwsAsync(install(t, options, files), { message }))
}

test('a product and a target choose their resource folders, of which the first wins', async (t) => {
  const strings = (dir, value, ...names) => ({
    [`${dir}/base/element/string.json`]: { string: names.map((name) => ({ name, value })) },
  })
  const { texts } = await load(
    t,
    {},
    {
      'build-profile.json5': {
        app: { products: [{ name: 'default', resource: { directories: ['./brand'] } }] },
      },
      'entry/build-profile.json5': {
        targets: [{ name: 'default', resource: { directories: ['./first', './second'] } }],
      },
      ...strings('AppScope/resources', 'AppScope', 'a'),
      ...strings('brand', 'brand', 'a'),
      ...strings(`${MAIN}/resources`, 'main', 'b', 'c'),
      ...strings('entry/first', 'first', 'b'),
      ...strings('entry/second', 'second', 'b', 'c'),
      [SUBJECT]:
        "export const texts = ['a', 'b', 'c'].map((name) => getContext().resourceManager.getStringByNameSync(name)).join()",
    },
  )
  t.is(texts, 'brand,first,second')
})
