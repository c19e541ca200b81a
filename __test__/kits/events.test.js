import test from 'ava'
import {
  batteryInfo,
  commonEventManager,
  deviceInfo,
  emitter,
  systemDateTime,
  systemParameterEnhance,
} from 'ohkits/BasicServicesKit'

import { failureCode, inApp, installApp, MINUTE, START, testDevice } from '../support/device.js'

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

test(
  'emitter.off removes one listener or all of an event',
  inApp({}, async (t, { device }) => {
    const heard = []
    const listeners = ['a', 'b'].map((name) => () => heard.push(name))
    for (const listener of listeners) emitter.on({ eventId: 1 }, listener)
    emitter.off(1, listeners[0])
    emitter.emit({ eventId: 1 })
    await device.clock.advance(0)
    t.deepEqual([heard, emitter.getListenerCount(1)], [['b'], 1])
    emitter.off(1)
    t.is(emitter.getListenerCount(1), 0)
  }),
)

/** Subscribes to "synced". `handle` gets each event, and the subscriber. */
function subscribe(info, handle) {
  const subscriber = commonEventManager.createSubscriberSync({ events: ['synced'], ...info })
  commonEventManager.subscribe(subscriber, (_, event) => handle(event, subscriber))
  return subscriber
}

test(
  'an ordered event goes by priority, and each subscriber may change or abort it',
  inApp({}, async (t, { device }) => {
    const heard = []
    subscribe({ priority: 1 }, () => heard.push('last'))
    subscribe({ priority: 2 }, async ({ code, data }, subscriber) => {
      heard.push([code, data])
      await subscriber.abortCommonEvent()
      await subscriber.finishCommonEvent()
    })
    subscribe({ priority: 3 }, async ({ code, data }, subscriber) => {
      heard.push([code, data])
      await subscriber.setCodeAndData(2, 'changed')
      await subscriber.finishCommonEvent()
    })
    await commonEventManager.publish('synced', { code: 1, data: 'first', isOrdered: true })
    await device.clock.advance(MINUTE)
    t.deepEqual(heard, [
      [1, 'first'],
      [2, 'changed'],
    ])
  }),
)

test(
  'a subscriber that does not finish holds an ordered event up for 10 s',
  inApp({}, async (t, { device }) => {
    const times = []
    for (const priority of [1, 2])
      subscribe({ priority }, () => times.push(device.clock.now() - START))
    await commonEventManager.publish('synced', { isOrdered: true })
    await device.clock.advance(MINUTE)
    t.deepEqual(times, [0, 10_000])
  }),
)

test('a sticky event needs a permission, and waits for subscribers until a reboot', async (t) => {
  const [device, heard] = [await testDevice(t), []]
  const publish = async () => commonEventManager.publish('synced', { data: 'kept', isSticky: true })
  const app = await installApp(device)
  const trusted = await installApp(device, {
    bundleName: 'com.example.trusted',
    permissions: ['COMMONEVENT_STICKY'],
  })
  async function subscribeLate() {
    await app.run(() => subscribe({}, ({ data }) => heard.push(data)))
    await device.clock.advance(0)
  }
  await t.throwsAsync(app.run(publish), { code: 201 })
  await trusted.run(publish)
  await subscribeLate()
  await device.reboot()
  await subscribeLate()
  t.deepEqual(heard, ['kept'])
})

test(
  'a subscriber hears only the publishers that it asks for, until it unsubscribes',
  inApp({}, async (t, { device, app }) => {
    const heard = []
    subscribe({ publisherBundleName: 'com.example.other' }, () => heard.push('other'))
    subscribe({ publisherPermission: 'ohos.permission.CAMERA' }, () => heard.push('camera'))
    const own = subscribe({ publisherBundleName: app.bundleName }, ({ data }) => heard.push(data))
    for (const data of ['before', 'after']) {
      await commonEventManager.publish('synced', { data })
      await device.clock.advance(0)
      await commonEventManager.unsubscribe(own)
    }
    t.deepEqual(heard, ['before'])
  }),
)

test(
  "batteryInfo reads the device's battery",
  inApp({}, async (t, { device }) => {
    const {
      BatteryCapacityLevel: Level,
      BatteryChargeState: State,
      BatteryPluggedType: Plug,
    } = batteryInfo
    for (const [level, charger, batteryCapacityLevel, chargingStatus, pluggedType] of [
      [100, 'ac', Level.LEVEL_FULL, State.FULL, Plug.AC],
      [50, 'usb', Level.LEVEL_NORMAL, State.ENABLE, Plug.USB],
      [15, 'none', Level.LEVEL_LOW, State.NONE, Plug.NONE],
    ]) {
      await device.battery.set({ level, charger })
      t.like(batteryInfo, {
        batterySOC: level,
        isBatteryPresent: true,
        batteryCapacityLevel,
        chargingStatus,
        pluggedType,
      })
    }
  }),
)

test(
  "the time and the system's parameters are the device's",
  inApp({}, async (t, { device }) => {
    const uptime = () => systemDateTime.getUptime(systemDateTime.TimeType.STARTUP)
    const before = uptime()
    await device.clock.advance(MINUTE)
    t.deepEqual([systemDateTime.getTime(), uptime() - before], [START + MINUTE, MINUTE])
    t.is(await systemDateTime.getTimezone(), 'Asia/Shanghai')
    t.is(systemParameterEnhance.getSync('const.product.devicetype'), deviceInfo.deviceType)
    t.is(await systemParameterEnhance.get('no.such.key', 'fallback'), 'fallback')
    await t.throwsAsync(systemParameterEnhance.get('no.such.key'), { code: 14700101 })
  }),
)
