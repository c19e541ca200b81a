import test from 'ava'
import { application, bundleManager } from 'ohkits/AbilityKit'

import { inApp, installApp, START, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'
import { RESOURCES, strings } from '../support/resources.js'

const { BundleFlag } = bundleManager
const [CAMERA, INTERNET] = ['ohos.permission.CAMERA', 'ohos.permission.INTERNET']
const SHORTCUTS = '{"shortcuts":[]}'
const metadata = [
  { name: 'shortcuts', resource: '$profile:shortcuts' },
  { name: 'channel', value: 'store' },
]

const FILES = {
  'AppScope/app.json5': {
    app: {
      bundleName: 'com.example.app',
      vendor: 'Example',
      versionCode: 42,
      versionName: '4.2',
      label: '$string:name',
    },
  },
  ...strings({ base: { name: 'Notes' } }),
  [`${RESOURCES}/base/profile/shortcuts.json`]: `\uFEFF${SHORTCUTS}`,
  [`${MAIN}/ets/Worker.ets`]: 'export default class {}',
}
const MODULE = {
  mainElement: 'EntryAbility',
  deviceTypes: ['phone', 'tablet'],
  querySchemes: ['maps', 'mail'],
  requestPermissions: [{ name: INTERNET }, { name: CAMERA }],
  abilities: [
    { name: 'Settings', srcEntry: './ets/EntryAbility.ets', launchType: 'standard' },
    {
      name: 'EntryAbility',
      srcEntry: './ets/EntryAbility.ets',
      exported: true,
      orientation: 'auto_rotation',
      metadata,
    },
  ],
  extensionAbilities: [
    { name: 'Worker', type: 'workScheduler', srcEntry: './ets/Worker.ets', metadata },
  ],
}

const inProject = (body) => async (t) => {
  const device = await testDevice(t)
  const app = await device.install(writeProject(t, FILES, MODULE))
  await app.run((context) => body(t, { device, context }))
}

test(
  'with no flags, a bundle has only what app.json5 says',
  inProject(async (t) => {
    const info = await bundleManager.getBundleInfoForSelf(BundleFlag.GET_BUNDLE_INFO_DEFAULT)
    t.like(info, {
      name: 'com.example.app',
      vendor: 'Example',
      versionCode: 42,
      versionName: '4.2',
      installTime: START,
      appInfo: null,
      signatureInfo: null,
    })
    t.deepEqual([info.hapModulesInfo, info.reqPermissionDetails], [[], []])
  }),
)

test(
  "the application's label is a reference, with an id that resolves",
  inProject((t, { context }) => {
    const { appInfo } = bundleManager.getBundleInfoForSelfSync(
      BundleFlag.GET_BUNDLE_INFO_WITH_APPLICATION,
    )
    t.like(appInfo, { name: 'com.example.app', label: '$string:name', systemApp: false })
    t.is(context.resourceManager.getStringSync(appInfo.labelId), 'Notes')
  }),
)

test(
  'each requested permission has its state',
  inProject((t) =>
    t.like(
      bundleManager.getBundleInfoForSelfSync(BundleFlag.GET_BUNDLE_INFO_WITH_REQUESTED_PERMISSION),
      {
        reqPermissionDetails: [{ name: INTERNET }, { name: CAMERA }],
        permissionGrantStates: [0, -1],
      },
    ),
  ),
)

test(
  'a module lists its abilities and extensions only when asked',
  inProject((t) => {
    const moduleWith = (flags) =>
      bundleManager.getBundleInfoForSelfSync(BundleFlag.GET_BUNDLE_INFO_WITH_HAP_MODULE | flags)
        .hapModulesInfo[0]
    const bare = moduleWith(0)
    t.like(bare, {
      name: 'entry',
      type: bundleManager.ModuleType.ENTRY,
      mainElementName: 'EntryAbility',
      deviceTypes: ['phone', 'tablet'],
    })
    t.deepEqual([bare.abilitiesInfo, bare.extensionAbilitiesInfo], [[], []])
    t.like(moduleWith(BundleFlag.GET_BUNDLE_INFO_WITH_ABILITY).abilitiesInfo, [
      { name: 'Settings', exported: false, launchType: bundleManager.LaunchType.MULTITON },
      {
        name: 'EntryAbility',
        exported: true,
        launchType: bundleManager.LaunchType.SINGLETON,
        orientation: bundleManager.DisplayOrientation.AUTO_ROTATION,
      },
    ])
    t.like(moduleWith(BundleFlag.GET_BUNDLE_INFO_WITH_EXTENSION_ABILITY).extensionAbilitiesInfo, [
      { name: 'Worker', extensionAbilityType: bundleManager.ExtensionAbilityType.WORK_SCHEDULER },
    ])
  }),
)

test(
  'a profile is found through the metadata that names it',
  inProject(async (t) => {
    t.deepEqual(await bundleManager.getProfileByAbility('entry', 'EntryAbility'), [SHORTCUTS])
    t.deepEqual(bundleManager.getProfileByExtensionAbilitySync('entry', 'Worker', 'shortcuts'), [
      SHORTCUTS,
    ])
    for (const [args, code] of [
      [['absent', 'EntryAbility'], 17700002],
      [['entry', 'Absent'], 17700003],
      [['entry', 'Worker'], 17700003],
      [['entry', 'Settings'], 17700024],
      [['entry', 'EntryAbility', 'channel'], 17700024],
    ])
      t.throws(() => bundleManager.getProfileByAbilitySync(...args), { code }, String(args))
  }),
)

test(
  'the launch want names the main element',
  inProject((t) =>
    t.like(bundleManager.getLaunchWant(), {
      bundleName: 'com.example.app',
      abilityName: 'EntryAbility',
    }),
  ),
)

test(
  'an app with no ability has no launch want',
  inApp({}, (t) => void t.throws(() => bundleManager.getLaunchWant(), { code: 17700072 })),
)

test(
  'an app may ask about the links whose schemes it lists',
  inProject(async (t, { device }) => {
    const uris = [{ scheme: 'maps' }, { scheme: 'music' }]
    await device.install({
      bundleName: 'com.example.other',
      abilities: [
        { name: 'Main', entry: class {}, exported: true, skills: [{ actions: ['view'], uris }] },
      ],
    })
    t.true(bundleManager.canOpenLink('maps://here'))
    t.true(bundleManager.canOpenLink('MAPS://here'))
    t.false(bundleManager.canOpenLink('mail://inbox'))
    t.throws(() => bundleManager.canOpenLink('music://song'), { code: 17700056 })
    t.throws(() => bundleManager.canOpenLink('no link'), { code: 17700055 })
  }),
)

test(
  'a context can be made for a module that the app has',
  inProject(async (t, { context }) => {
    const made = await application.createModuleContext(context, 'entry')
    t.is(made.filesDir, '/data/storage/el2/base/haps/entry/files')
    t.is(made.getApplicationContext(), application.getApplicationContext())
    await t.throwsAsync(application.createModuleContext(context, 'absent'), { code: 401 })
  }),
)

test('to ask about another app takes a permission', async (t) => {
  const device = await testDevice(t)
  const plain = await installApp(device)
  const store = await installApp(device, {
    bundleName: 'com.example.store',
    permissions: ['GET_BUNDLE_INFO'],
  })
  await plain.run(async () => {
    t.like(await bundleManager.getBundleInfo(plain.bundleName, 0), { name: plain.bundleName })
    for (const name of [store.bundleName, 'com.example.absent'])
      await t.throwsAsync(bundleManager.getBundleInfo(name, 0), { code: 201 })
  })
  await store.run(async () => {
    const { uid } = await bundleManager.getApplicationInfo(plain.bundleName, 0)
    t.is(await bundleManager.getBundleNameByUid(uid), plain.bundleName)
    t.throws(() => bundleManager.getBundleInfoSync('com.example.absent', 0), { code: 17700001 })
    t.throws(() => bundleManager.getBundleNameByUidSync(1), { code: 17700021 })
    t.throws(() => bundleManager.getBundleInfoSync(plain.bundleName), { code: 401 })
  })
})
