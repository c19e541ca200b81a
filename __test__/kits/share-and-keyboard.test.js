import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

import test from 'ava'
import { fileIo, fileShare, picker } from 'ohkits/CoreFileKit'
import { inputMethod } from 'ohkits/IMEKit'
import { systemShare } from 'ohkits/ShareKit'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'

test(
  'the test sees a share, and dismisses its panel',
  inApp({}, async (t, { device, app, context }) => {
    const record = { utd: 'general.plain-text', content: 'hello' }
    const panel = new systemShare.ShareController(new systemShare.SharedData(record))
    let dismissals = 0
    panel.on('dismiss', () => dismissals++)
    await panel.show(context, {})
    t.deepEqual(device.share.list(), [{ bundleName: app.bundleName, records: [record] }])
    await device.share.dismiss()
    t.deepEqual([dismissals, device.share.isOpen], [1, false])
  }),
)

test(
  'a share has limits',
  inApp({}, async (t, { context }) => {
    const record = { utd: 'general.plain-text', content: 'x'.repeat(500) }
    const data = new systemShare.SharedData(record)
    for (let count = 1; count < 500; count++) data.addRecord(record)
    t.is(await failureCode(() => data.addRecord(record)), 1003700001)
    t.is(
      await failureCode(async () => new systemShare.ShareController(data).show(context, {})),
      1003702002,
    )
    t.is(await failureCode(() => new systemShare.SharedData({ utd: 'general.text' })), 401)
  }),
)

test(
  'an attached editor gets the keyboard and its keys',
  inApp({}, async (t, { device }) => {
    const controller = inputMethod.getController()
    t.is(await failureCode(controller.showTextInput), 12800009)
    await controller.attach(true, { inputAttribute: { textInputType: 0, enterKeyType: 3 } })
    t.true(device.keyboard.isShown)
    const heard = []
    for (const type of ['insertText', 'deleteLeft', 'sendFunctionKey', 'sendKeyboardStatus'])
      controller.on(type, (value) => heard.push(value))
    await device.keyboard.type('hi')
    await device.keyboard.backspace()
    await device.keyboard.pressEnter()
    await device.keyboard.hide()
    t.deepEqual(heard, ['hi', 1, { enterKeyType: 3 }, inputMethod.KeyboardStatus.HIDE])
    await device.screen.setKeyboardHeight(500)
    await controller.stopInputSession()
    t.false(device.keyboard.isShown)
    t.deepEqual(await inputMethod.getSetting().getInputMethods(true), [
      inputMethod.getCurrentInputMethod(),
    ])
  }),
)

test('a persisted permission is activated after a restart', async (t) => {
  const device = await testDevice(t)
  const app = await installApp(device, { permissions: ['FILE_ACCESS_PERSIST'] })
  const file = path.join(device.dataDir, 'note.txt')
  writeFileSync(file, 'kept')
  await device.documents.pick(file)
  const [uri] = await app.run(async () => new picker.DocumentViewPicker().select())
  const policies = [{ uri, operationMode: fileShare.OperationMode.READ_MODE }]
  await app.run(async () => fileShare.persistPermission(policies))
  await device.reboot()
  await app.run(async () => {
    const open = () => fileIo.closeSync(fileIo.openSync(uri))
    t.is(await failureCode(open), 13900012)
    await fileShare.activatePermission(policies)
    t.notThrows(open)
    await fileShare.deactivatePermission(policies)
    t.is(await failureCode(open), 13900012)
    const error = await t.throwsAsync(
      fileShare.persistPermission([
        { uri, operationMode: 2 },
        { uri: 'x', operationMode: 1 },
      ]),
      { code: 13900001 },
    )
    t.deepEqual(
      error.data.map(({ code }) => code),
      [1, 3],
    )
    t.deepEqual(
      await fileShare.checkPersistentPermission([...policies, { uri, operationMode: 3 }]),
      [true, false],
    )
  })
  t.is(device.fileShare.list(app.bundleName).length, 1)
  await app.uninstall()
  t.deepEqual(device.fileShare.list(app.bundleName), [])
})

test('a later run gives no other file a persisted URI', async (t) => {
  const root = mkdtempSync(path.join(tmpdir(), 'ohkits-grants-'))
  t.teardown(() => rmSync(root, { recursive: true }))
  const uris = []
  for (const folder of ['a', 'b']) {
    const file = path.join(root, folder, 'note.txt')
    mkdirSync(path.dirname(file))
    writeFileSync(file, folder)
    const device = await testDevice(t, { dataDir: path.join(root, 'data') })
    const app = await installApp(device, { permissions: ['FILE_ACCESS_PERSIST'] })
    await device.documents.pick(file)
    const [uri] = await app.run(async () => new picker.DocumentViewPicker().select())
    await app.run(async () => fileShare.persistPermission([{ uri, operationMode: 1 }]))
    uris.push(uri)
    t.deepEqual(
      device.fileShare.list(app.bundleName).map((grant) => grant.uri),
      uris,
    )
    await device.close()
  }
})
