import test from 'ava'

import { DeviceTraits } from '../../dist/device/traits.js'
import { MAIN } from '../support/project.js'
import { installResources, pageOf, strings } from '../support/resources.js'

const [FOLLOW, DARK, LIGHT] = [-1, 0, 1]

const FILES = {
  ...strings({
    base: { hello: '你好', mode: 'day', shape: 'tall' },
    en_US: { hello: 'Hello' },
    dark: { mode: 'night' },
    horizontal: { shape: 'wide' },
  }),
  ...pageOf("$r('app.string.hello')", "$r('app.string.mode')", "$r('app.string.shape')"),
  [`${MAIN}/ets/EntryAbility.ets`]: `import { UIAbility } from '@kit.AbilityKit'
    export default class extends UIAbility {
      onWindowStageCreate(stage) {
        stage.loadContent('pages/Index')
        this.context.getApplicationContext().on('environment', {
          onConfigurationUpdated: (config) => console.log('app', config.language, config.colorMode),
        })
      }
      onConfigurationUpdate(config) {
        console.log('ability', config.language, config.colorMode)
      }
    }`,
}

async function launch(t) {
  const installed = await installResources(t, FILES)
  const heard = async () => {
    await installed.device.clock.advance(0)
    const lines = installed.device.log.entries().filter(({ tag }) => tag === 'JSAPP')
    return lines.map(({ message }) => message).sort()
  }
  return { ...installed, heard, application: installed.context.getApplicationContext() }
}

test('setLanguage changes the screen, the managers and the configuration, and is heard once', async (t) => {
  const { device, context, manager, application, heard } = await launch(t)
  application.setLanguage('en-US')
  application.setLanguage('en-US')
  t.deepEqual(await heard(), ['ability en-US 1', 'app en-US 1'])
  t.deepEqual(device.screen.texts(), ['Hello', 'day', 'tall'])
  t.is(manager.getStringByNameSync('hello'), 'Hello')
  t.is(manager.getConfigurationSync().locale, 'en_US')
  t.is(context.config.language, 'en-US')
})

test("the application's colour mode holds until it follows the system again", async (t) => {
  const { device, context, manager, application, heard } = await launch(t)
  application.setColorMode(DARK)
  t.is(device.screen.texts()[1], 'night')
  t.deepEqual([context.config.colorMode, manager.getConfigurationSync().colorMode], [DARK, DARK])
  application.setColorMode(FOLLOW)
  t.is(device.screen.texts()[1], 'day')
  t.is((await heard()).length, 4)
})

test("an ability's colour mode is its own, and lies over the application's", async (t) => {
  const { device, context, manager, application, heard } = await launch(t)
  context.setColorMode(DARK)
  application.setColorMode(LIGHT)
  t.deepEqual(await heard(), ['ability zh-Hans-CN 0'])
  t.is(device.screen.texts()[1], 'night')
  t.is(manager.getStringByNameSync('mode'), 'night')
  t.is(application.resourceManager.getStringByNameSync('mode'), 'day')
  context.setColorMode(FOLLOW)
  t.is(context.config.colorMode, LIGHT)
})

test("a change of the device's reaches an app, except where the app has chosen", async (t) => {
  const { device, app, application, heard } = await launch(t)
  application.setColorMode(LIGHT)
  app.installed.device
    .service(DeviceTraits)
    .choose({ locale: 'en-GB', colorMode: 'dark', direction: 'horizontal' })
  t.deepEqual(await heard(), ['ability en-GB 1', 'app en-GB 1'])
  t.deepEqual(device.screen.texts(), ['Hello', 'day', 'wide'])
})

test('a stage hears of a change', async (t) => {
  const stage = `import { AbilityStage } from '@kit.AbilityKit'
    export default class extends AbilityStage {
      onConfigurationUpdate(config) { console.log('stage', config.language) }
    }`
  const { device, context } = await installResources(
    t,
    { ...FILES, [`${MAIN}/ets/Stage.ets`]: stage },
    { module: { srcEntry: './ets/Stage.ets' } },
  )
  context.getApplicationContext().setLanguage('fr')
  await device.clock.advance(0)
  t.true(device.log.entries().some(({ message }) => message === 'stage fr'))
})

test('what an app chose ends with its process', async (t) => {
  const { device, app, application } = await launch(t)
  application.setLanguage('en')
  await app.kill()
  await app.launch()
  t.is(device.screen.texts()[0], '你好')
})
