import test from 'ava'
import { commonEventManager, emitter } from 'ohkits/BasicServicesKit'

import { failureCode, inApp, installApp, testDevice } from '../support/device.js'

test(
  'the emitter delivers copies, the most urgent first, and "once" only once',
  inApp({}, async (t, { device }) => {
    const [heard, first, data] = [[], [], { word: 'low' }]
    emitter.on('said', (event) => heard.push(event.data.word))
    emitter.once('said', (event) => first.push(event.data.word))
    emitter.emit('said', { data })
    data.word = 'high'
    emitter.emit('said', { priority: emitter.EventPriority.HIGH }, { data })
    await device.clock.advance(0)
    t.deepEqual([heard, first], [['high', 'low'], ['high']])
  }),
)

test('a common event reaches the other apps that hold its permission', async (t) => {
  const [device, heard] = [await testDevice(t), []]
  for (const [bundleName, permissions] of [
    ['com.example.trusted', ['READ_CONTACTS']],
    ['com.example.other', []],
  ]) {
    const app = await installApp(device, { bundleName, permissions })
    await app.run(async () => {
      const subscriber = await commonEventManager.createSubscriber({ events: ['synced'] })
      commonEventManager.subscribe(subscriber, (_, { data }) => heard.push([bundleName, data]))
    })
  }
  const publisher = await installApp(device)
  await publisher.run(async () => {
    const subscriberPermissions = ['ohos.permission.READ_CONTACTS']
    await commonEventManager.publish('synced', { data: '3 new', subscriberPermissions })
    t.is(
      await failureCode(async () => commonEventManager.publish('usual.event.SCREEN_ON')),
      1500004,
    )
  })
  await device.clock.advance(0)
  t.deepEqual(heard, [['com.example.trusted', '3 new']])
})
