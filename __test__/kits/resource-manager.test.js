import test from 'ava'
import { LayeredDrawableDescriptor } from 'ohkits/ArkUI'
import { fileIo } from 'ohkits/CoreFileKit'
import { resourceManager, sendableResourceManager } from 'ohkits/LocalizationKit'

import { elements, installResources, RESOURCES, strings } from '../support/resources.js'

const { ColorMode, Configuration, DeviceType, Direction, ScreenDensity } = resourceManager

const FILES = {
  ...strings({
    base: { title: '标题', sum: '%s: %d, %2$.1f%%', mode: 'day' },
    en_US: { title: 'Title' },
    zh_Hant: { title: '標題' },
    dark: { mode: 'night' },
    'mcc460-car': { mode: 'driving' },
  }),
  [`${RESOURCES}/base/element/others.json`]: {
    ...elements('color', { short: '#f00', clear: '#80112233', alias: '$color:short' }),
    ...elements('float', { gap: '10vp', ratio: '1.5' }),
    ...elements('integer', { count: 7 }),
    ...elements('boolean', { on: true, same: '$boolean:on' }),
    ...elements('symbol', { star: '0xF0001' }),
    ...elements('strarray', { tabs: [{ value: '$string:title' }, { value: 'two' }] }),
    ...elements('plural', {
      apples: [
        { quantity: 'one', value: '%d apple' },
        { quantity: 'other', value: '%d apples' },
      ],
    }),
  },
  [`${RESOURCES}/xldpi/media/icon.png`]: '320',
  [`${RESOURCES}/xxldpi/media/icon.png`]: '480',
  [`${RESOURCES}/rawfile/docs/a.txt`]: 'raw',
}

const text = (bytes) => Buffer.from(bytes).toString()

test('a string is read by resource, id or name, in each calling style', async (t) => {
  const { app, manager, r } = await installResources(t, FILES)
  const title = r('app.string.title')
  t.is(manager.getStringSync(title), '标题')
  await app.run(async () => {
    t.is(await manager.getStringValue(title.id), '标题')
    t.is(await new Promise((done) => manager.getStringByName('title', (_, it) => done(it))), '标题')
    t.is((await resourceManager.getResourceManager()).getStringSync(title), '标题')
    await t.throwsAsync(manager.getStringValue(5), { code: 9001001 })
  })
  t.throws(() => manager.getStringSync(r('app.color.short')), { code: '9001002' })
  t.throws(() => manager.getStringSync(null), { code: '401' })
})

test('arguments fill placeholders, and must fit them', async (t) => {
  const { manager, r } = await installResources(t, FILES)
  t.is(manager.getStringByNameSync('sum', 'n', 2.75), 'n: 2, 2.8%')
  t.is(manager.getStringSync(r('app.string.sum', 'n', 1)), 'n: 1, 1.0%')
  t.throws(() => manager.getStringSync(r('app.string.sum'), 'n'), { code: '9001007' })
  t.throws(() => manager.getStringByNameSync('sum', 1, 1), { code: '9001008' })
})

test('each type of element has its value', async (t) => {
  const { manager } = await installResources(t, FILES)
  t.deepEqual(
    ['short', 'clear', 'alias'].map((name) => manager.getColorByNameSync(name)),
    [0xffff0000, 0x80112233, 0xffff0000],
  )
  t.deepEqual(
    ['gap', 'ratio', 'count'].map((name) => manager.getNumberByName(name)),
    [30, 1.5, 7],
  )
  t.true(manager.getBooleanByName('same'))
  t.is(manager.getSymbolByName('star'), 0xf0001)
  t.deepEqual(manager.getStringArrayByNameSync('tabs'), ['标题', 'two'])
  t.deepEqual(manager.getLocales(), ['en-US', 'zh-Hant'])
})

test("a plural follows the app's language", async (t) => {
  const { context, manager } = await installResources(t, FILES)
  t.is(manager.getPluralStringByNameSync('apples', 1), '1 apples')
  context.getApplicationContext().setLanguage('en_US')
  t.is(manager.getPluralStringByNameSync('apples', 1), '1 apple')
  t.is(manager.getIntPluralStringByNameSync('apples', 1.5, 1), '1 apple')
  t.is(manager.getDoublePluralStringByNameSync('apples', 1.5, 1), '1 apples')
})

test("media come in the nearest density, the screen's or a given one", async (t) => {
  const { app, manager } = await installResources(t, FILES, { deviceType: 'tv' })
  t.is(text(manager.getMediaByNameSync('icon')), '480')
  t.is(text(manager.getMediaByNameSync('icon', 0)), '480')
  t.is(
    text(await app.run(async () => manager.getMediaByName('icon', ScreenDensity.SCREEN_SDPI))),
    '320',
  )
  t.is(manager.getMediaBase64ByNameSync('icon', 320), `data:image/png;base64,${btoa('320')}`)
  t.throws(() => manager.getMediaByNameSync('icon', 300), { code: '401' })
})

test('raw files are read, listed and opened, but nothing outside rawfile', async (t) => {
  const { manager } = await installResources(t, FILES)
  t.is(text(manager.getRawFileContentSync('docs/a.txt')), 'raw')
  t.deepEqual(manager.getRawFileListSync(''), ['docs'])
  t.true(manager.isRawDir('docs'))
  t.like(manager.getRawFdSync('docs/a.txt'), { offset: 0, length: 3 })
  for (const name of ['docs', 'absent', '../base/element/string.json'])
    t.throws(() => manager.getRawFileContentSync(name), { code: '9001005' })
})

test('the configuration is that of the device', async (t) => {
  const { manager } = await installResources(t, FILES, { deviceType: 'tablet', locale: 'en-US' })
  const capability = { screenDensity: 320, deviceType: DeviceType.DEVICE_TYPE_TABLET }
  t.deepEqual(manager.getDeviceCapabilitySync(), capability)
  t.deepEqual(manager.getConfigurationSync(), {
    ...capability,
    direction: Direction.DIRECTION_HORIZONTAL,
    locale: 'en_US',
    colorMode: ColorMode.LIGHT,
    mcc: 0,
    mnc: 0,
  })
})

test('an override manager reads by another configuration, and leaves the first alone', async (t) => {
  const { manager, r } = await installResources(t, FILES)
  const english = manager.getOverrideResourceManager({
    ...manager.getOverrideConfiguration(),
    locale: 'en_US',
  })
  t.is(english.getStringSync(r('app.string.title')), 'Title')
  t.is(manager.getStringSync(r('app.string.title')), '标题')

  manager.updateOverrideConfiguration(Object.assign(new Configuration(), { colorMode: 0 }))
  t.deepEqual(
    [english.getStringByNameSync('mode'), manager.getStringByNameSync('mode')],
    ['night', 'day'],
  )
  english.updateOverrideConfiguration({ mcc: 460, deviceType: DeviceType.DEVICE_TYPE_CAR })
  t.is(english.getStringByNameSync('mode'), 'driving')
  t.throws(() => manager.updateOverrideConfiguration({ colorMode: 'dark' }), { code: '401' })
})

test('an overlay must be a file, and is not built', async (t) => {
  const { app, context, manager } = await installResources(t, FILES)
  t.throws(() => manager.addResource('/a.hsp'), { code: '9001010' })
  const overlay = `${context.filesDir}/a.hsp`
  await app.run(() => fileIo.closeSync(fileIo.openSync(overlay, fileIo.OpenMode.CREATE)))
  t.throws(() => manager.addResource(overlay), { code: '801', message: /addResource/ })
})

test('numbers are written as the locale does, with the decimals that they need', async (t) => {
  const files = strings({ base: { size: '%f', both: '%1$d/%1$.2f', rate: '%d%%' } })
  const { manager } = await installResources(t, files)
  t.deepEqual(
    [3, 1234.5, 1 / 3, 1e-9].map((value) => manager.getStringByNameSync('size', value)),
    ['3', '1234.5', '0.333333', '0'],
  )
  t.is(manager.getStringByNameSync('both', -0.5), '0/-0.50')
  t.is(manager.getStringByNameSync('rate'), '%d%')
  t.is(await manager.getStringByName('rate'), '%d%%')
  t.is(
    manager.getOverrideResourceManager({ locale: 'de_DE' }).getStringByNameSync('size', 2.5),
    '2,5',
  )
  t.throws(() => manager.getStringByNameSync('size', 1, true), { code: '9001008' })
})

test('an argument of the wrong type is thrown, and a wrong value rejects', async (t) => {
  const { manager, r } = await installResources(t, FILES)
  for (const misuse of [
    () => manager.getStringSync('title'),
    () => void manager.getStringByName(r('app.string.title').id),
    () => manager.getIntPluralStringByNameSync('apples', '1'),
    () => manager.getRawFileContentSync(7),
    () => manager.getLocales('yes'),
  ])
    t.throws(misuse, { code: '401' })
  await t.throwsAsync(manager.getMediaByName('icon', 300), { code: 401 })

  for (const foreign of [{ bundleName: 'com.example.other' }, { moduleName: 'absent' }]) {
    const resource = { ...r('app.string.title'), ...foreign }
    t.throws(() => manager.getStringSync(resource), { code: '9001002' })
    await t.throwsAsync(manager.getStringValue(resource), { code: 401 })
  }
})

test('a raw descriptor closes once, and opens anew if fs closed it', async (t) => {
  const { app, manager } = await installResources(t, FILES)
  await app.run(() => {
    fileIo.closeSync(manager.getRawFdSync('docs/a.txt').fd)
    t.is(fileIo.readSync(manager.getRawFdSync('docs/a.txt').fd, new ArrayBuffer(8)), 3)
  })
  await manager.closeRawFd('docs/a.txt')
  t.throws(() => manager.closeRawFdSync('docs/a.txt'), { code: '9001005' })
})

test('a drawable has its picture, and a layered one has its layers', async (t) => {
  const dot =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='
  const { app, manager, r } = await installResources(t, {
    [`${RESOURCES}/base/media/dot.png`]: Buffer.from(dot, 'base64'),
    [`${RESOURCES}/base/media/layers.json`]: {
      'layered-image': { foreground: '$media:dot', background: '$media:dot' },
    },
  })
  await app.run(() => {
    const layered = manager.getDrawableDescriptorByName('layers')
    t.true(layered instanceof LayeredDrawableDescriptor)
    for (const drawable of [
      manager.getDrawableDescriptor(r('app.media.dot')),
      layered.getForeground(),
    ])
      t.deepEqual(drawable.getPixelMap().getImageInfoSync().size, { width: 1, height: 1 })
    t.throws(() => layered.getPixelMap(), { code: 801 })
  })
})

test('a resource is the same after being made sendable and back', async (t) => {
  const { app, manager, r } = await installResources(t, FILES)
  await app.run(() => {
    const sendable = sendableResourceManager.resourceToSendableResource(r('app.string.sum', 'n', 1))
    t.is(
      manager.getStringSync(sendableResourceManager.sendableResourceToResource(sendable)),
      'n: 1, 1.0%',
    )
    t.throws(() => sendableResourceManager.resourceToSendableResource({}), { code: '401' })
  })
})
