// These tests kill the app, so they run beside it and not in it: `node --test examples/chat`.

import assert from 'node:assert/strict'
import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { afterEach, beforeEach, test } from 'node:test'
import { createDevice } from 'ohkits/testing'

const PHOTO = path.join(import.meta.dirname, '../../docs/inspector.png')

let device, app, target

beforeEach(async () => {
  device = await createDevice()
  app = await device.install(import.meta.dirname, { permissions: ['ohos.permission.MICROPHONE'] })
  device.notifications.setEnabled(app.bundleName, true)
  await app.launch()
  target = { token: [device.push.token(app.bundleName)] }
})

afterEach(() => device.close())

const titles = () => device.notifications.list().map(({ title }) => title)
const attachments = () => app.import('entry/src/main/ets/Attachments')

async function messageFrom(title) {
  const notification = {
    category: 'IM',
    title,
    body: '在吗',
    foregroundShow: false,
    clickAction: { actionType: 0 },
  }
  await device.push.send({ payload: { notification }, target })
}

await test('a push in the background notifies', async () => {
  await app.background()
  await messageFrom('妈妈')
  assert.deepEqual(titles(), ['妈妈'])
})

await test('a push for the open chat does not notify, and one for another does', async () => {
  const { AppStorage } = await import('ohkits/ArkUI')
  await app.run(() => AppStorage.setOrCreate('openChat', '妈妈'))
  await messageFrom('妈妈')
  await messageFrom('同事')
  assert.deepEqual(titles(), ['同事'])
})

await test('a call wakes the app, and is answered from the banner', async () => {
  await app.kill()
  const extraData = JSON.stringify({ id: 'c1', from: '妈妈' })
  await device.push.send({ payload: { extraData }, target }, { type: 'VoIP' })
  assert.equal(device.calls.banner().userName, '妈妈')
  await device.calls.answer()
  assert.equal(device.calls.list()[0].state, 'active')
  await device.calls.hangUp()
  assert.deepEqual(device.calls.list(), [])
})

await test('a picked photo is saved as a JPEG thumbnail', async () => {
  await device.gallery.pick(PHOTO)
  const saved = await app.run((context) => attachments().pickThumbnail(context))
  assert.equal(readFileSync(app.hostPath(saved)).toString('hex', 0, 3), 'ffd8ff')
})

await test('a voice note is recorded to the file that the user chose', async () => {
  const note = path.join(device.dataDir, 'note.pcm')
  await device.documents.saveTo(note)
  await device.clock.advanceUntil(
    app.run((context) => attachments().recordVoiceNote(context, 1010)),
  )
  assert.equal(statSync(note).size, 32_000)
})
