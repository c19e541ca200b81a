import { existsSync } from 'node:fs'
import test from 'ava'
import { abilityAccessCtrl, UIAbility } from 'ohkits/AbilityKit'
import { fileIo as fs } from 'ohkits/CoreFileKit'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'

const CAMERA = 'ohos.permission.CAMERA'

test('an ability is told of its life in order, and a singleton is reused', async (t) => {
  const events = []
  class Main extends UIAbility {}
  for (const name of [
    'onCreate',
    'onWindowStageCreate',
    'onForeground',
    'onBackground',
    'onNewWant',
  ])
    Main.prototype[name] = () => void events.push(name)
  const app = await installApp(await testDevice(t), { abilities: [{ name: 'Main', entry: Main }] })
  await app.launch()
  await app.background()
  await app.launch({ abilityName: 'Main' })
  t.deepEqual(events, [
    'onCreate',
    'onWindowStageCreate',
    'onForeground',
    'onBackground',
    'onNewWant',
    'onForeground',
  ])
})

test(
  'another app gets a result from an exported ability, and cannot start a hidden one',
  inApp({}, async (t, { device, context }) => {
    class Chooser extends UIAbility {
      onForeground = () => void this.context.terminateSelfWithResult({ resultCode: 7 })
    }
    const { bundleName } = await device.install({
      bundleName: 'com.example.other',
      abilities: [
        { name: 'Open', entry: Chooser, exported: true },
        { name: 'Hidden', entry: Chooser },
      ],
    })
    t.like(await context.startAbilityForResult({ bundleName, abilityName: 'Open' }), {
      resultCode: 7,
    })
    t.is(
      await failureCode(() => context.startAbility({ bundleName, abilityName: 'Hidden' })),
      16000004,
    )
  }),
)

test(
  'a user grant waits for the dialog',
  inApp({ requestPermissions: [CAMERA] }, async (t, { device, app, context }) => {
    const asked = abilityAccessCtrl.createAtManager().requestPermissionsFromUser(context, [CAMERA])
    await device.clock.advance(0)
    t.deepEqual(device.permissions.list(app.bundleName), [])
    await device.dialogs.answer('允许')
    t.like(await asked, { authResults: [0] })
  }),
)

test(
  "an app's files are in its own folder, with no way out",
  inApp({}, (t, { app, context }) => {
    const file = fs.openSync(
      `${context.filesDir}/a.txt`,
      fs.OpenMode.READ_WRITE | fs.OpenMode.CREATE,
    )
    fs.writeSync(file.fd, '你好')
    fs.closeSync(file)
    t.is(fs.readTextSync(`${context.filesDir}/a.txt`), '你好')
    t.true(existsSync(app.hostPath(`${context.filesDir}/a.txt`)))
    fs.symlinkSync(import.meta.filename, `${context.filesDir}/link`)
    for (const outside of [
      import.meta.filename,
      `${context.filesDir}/${'../'.repeat(20)}${import.meta.filename}`,
      `${context.filesDir}/link`,
    ])
      t.throws(() => fs.readTextSync(outside), { code: 13900002 })
  }),
)
