import test from 'ava'
import { UIAbility, wantAgent } from 'ohkits/AbilityKit'
import { notificationManager } from 'ohkits/NotificationKit'

import { failureCode, inApp, installApp, MINUTE, START, testDevice } from '../support/device.js'

const { CONTENT_INFORMATION, SOCIAL_COMMUNICATION } = notificationManager.SlotType

const publishIn = async (slot, title) =>
  notificationManager.publish({
    id: slot,
    notificationSlotType: slot,
    content: { notificationContentType: 0, normal: { title, text: 'text' } },
  })

test(
  'a slot decides how a notification shows, and the user can turn it off',
  inApp({}, async (t, { device, app }) => {
    await publishIn(SOCIAL_COMMUNICATION, 'chat')
    await publishIn(CONTENT_INFORMATION, 'news')
    t.like(device.notifications.details('chat').alerts, { banner: true, sound: true })
    t.like(device.notifications.details('news').alerts, { banner: false, sound: false })

    device.notifications.setSlotEnabled(app.bundleName, CONTENT_INFORMATION, false)
    t.is(await failureCode(async () => publishIn(CONTENT_INFORMATION, 'more news')), 1600005)
  }),
)

const { ContentType, SlotLevel } = notificationManager
const words = { title: 'T', text: 'text' }
const publish = async (request) =>
  notificationManager.publish({
    content: { notificationContentType: 0, normal: words },
    ...request,
  })
const shownIds = (device) => device.notifications.list().map(({ id }) => id)

test(
  'an app adds, reads and removes its slots',
  inApp({}, async (t) => {
    const types = async () =>
      (await notificationManager.getSlots()).map((slot) => slot.notificationType)
    for (const type of [SOCIAL_COMMUNICATION, CONTENT_INFORMATION, SOCIAL_COMMUNICATION])
      await notificationManager.addSlot(type)
    t.deepEqual(await types(), [SOCIAL_COMMUNICATION, CONTENT_INFORMATION])
    t.like(await notificationManager.getSlot(SOCIAL_COMMUNICATION), {
      level: SlotLevel.LEVEL_HIGH,
      enabled: true,
    })
    t.like(await notificationManager.getSlot(CONTENT_INFORMATION), { level: SlotLevel.LEVEL_MIN })
    await notificationManager.removeSlot(SOCIAL_COMMUNICATION)
    t.deepEqual(await types(), [CONTENT_INFORMATION])
    await notificationManager.removeAllSlots()
    t.deepEqual(await types(), [])
  }),
)

test(
  "an app reads and cancels its own notifications, and not another's",
  inApp({}, async (t, { device, app }) => {
    const other = await installApp(device, { bundleName: 'com.example.other' })
    await other.run(async () => publish({ id: 9, groupName: 'chat' }))
    for (const request of [{ id: 1, label: 'a' }, { id: 2, groupName: 'chat' }, { id: 3 }])
      await publish(request)
    t.is(await notificationManager.getActiveNotificationCount(), 3)
    t.like(await notificationManager.getActiveNotifications(), [
      { id: 1, label: 'a', creatorBundleName: app.bundleName, content: { normal: words } },
    ])
    for (const id of [1, 9]) await t.throwsAsync(notificationManager.cancel(id), { code: 1600007 })
    await notificationManager.cancel(1, 'a')
    await notificationManager.cancelGroup('chat')
    t.deepEqual(shownIds(device), [9, 3])
    await notificationManager.cancelAll()
    t.deepEqual(shownIds(device), [9])
  }),
)

test(
  'long text, lines and progress are shown, and content must match its type',
  inApp({}, async (t, { device }) => {
    const longText = { ...words, briefText: 'brief', expandedTitle: 'more', longText: 'long' }
    const multiLine = { ...words, briefText: 'brief', longTitle: 'more', lines: ['a', 'b'] }
    await publish({
      content: { notificationContentType: ContentType.NOTIFICATION_CONTENT_LONG_TEXT, longText },
    })
    t.like(device.notifications.details('T'), longText)
    await publish({
      content: { notificationContentType: ContentType.NOTIFICATION_CONTENT_MULTILINE, multiLine },
    })
    t.like(device.notifications.details('T'), multiLine)

    t.true(await notificationManager.isSupportTemplate('downloadTemplate'))
    const data = { title: 'Saving', fileName: 'a.zip', progressValue: 45 }
    await publish({ template: { name: 'downloadTemplate', data } })
    t.like(device.notifications.details('T').progress, { fileName: 'a.zip', value: 45, max: 100 })

    for (const content of [{ longText }, { normal: { ...words, title: '' } }])
      await t.throwsAsync(publish({ content: { notificationContentType: 0, ...content } }), {
        code: 401,
      })
  }),
)

test(
  'updateOnly needs a notification to update, and isAlertOnce updates it silently',
  inApp({}, async (t, { device }) => {
    const request = { notificationSlotType: SOCIAL_COMMUNICATION, isAlertOnce: true }
    await t.throwsAsync(publish({ ...request, updateOnly: true }), { code: 1600007 })
    await publish(request)
    t.true(device.notifications.details('T').alerts.sound)
    await publish({ ...request, updateOnly: true })
    t.false(device.notifications.details('T').alerts.sound)
  }),
)

test(
  'a notification goes at its autoDeletedTime, or with a reboot',
  inApp({}, async (t, { device }) => {
    await publish({ id: 1, autoDeletedTime: START + MINUTE })
    await publish({ id: 2 })
    await device.clock.advance(MINUTE - 1)
    t.deepEqual(shownIds(device), [1, 2])
    await device.clock.advance(1)
    t.deepEqual(shownIds(device), [2])
    await device.reboot()
    t.deepEqual(shownIds(device), [])
  }),
)

test(
  'badge numbers add up, until the app sets one',
  inApp({}, async (t, { device, app }) => {
    for (const badgeNumber of [2, 3]) await publish({ badgeNumber })
    t.is(device.notifications.badge(app.bundleName), 5)
    await notificationManager.setBadgeNumber(-1)
    t.is(device.notifications.badge(app.bundleName), 0)
  }),
)

test("a quick reply reaches its button's ability", async (t) => {
  const [device, replies] = [await testDevice(t), []]
  class Chat extends UIAbility {
    onCreate = (want) => replies.push(want.parameters.reply)
  }
  const app = await installApp(device, { abilities: [{ name: 'Chat', entry: Chat }] })
  await app.run(async () => {
    const agent = await wantAgent.getWantAgent({
      wants: [{ bundleName: app.bundleName, abilityName: 'Chat' }],
      actionType: wantAgent.OperationType.START_ABILITY,
      requestCode: 0,
    })
    await publish({
      actionButtons: [{ title: 'Reply', wantAgent: agent, userInput: { inputKey: 'reply' } }],
    })
  })
  await t.throwsAsync(device.notifications.press('T', 'Send'), { message: /It has: Reply/ })
  await device.notifications.press('T', 'Reply', '好的')
  t.deepEqual(replies, ['好的'])
})

/** A test body that runs as an app which the user has neither allowed nor refused. */
const beforeAsking = (body) => async (t) => {
  const device = await testDevice(t)
  const app = await device.install({ bundleName: 'com.example.app' })
  await app.run((context) => body(t, { device, context }))
}

test(
  'an app notifies once the user allows it, in one dialog at a time',
  beforeAsking(async (t, { device, context }) => {
    await t.throwsAsync(publish(), { code: 1600004 })
    const asking = notificationManager.requestEnableNotification(context)
    await t.throwsAsync(notificationManager.requestEnableNotification(context), { code: 1600013 })
    await device.dialogs.answer('允许')
    await t.notThrowsAsync(asking)
    t.true(notificationManager.isNotificationEnabledSync())
    await publish({ id: 1 })
    t.deepEqual(shownIds(device), [1])
  }),
)

test(
  'after a refusal the user is not asked again, and only the settings help',
  beforeAsking(async (t, { device, context }) => {
    const isRefused = () =>
      t.throwsAsync(notificationManager.requestEnableNotification(context), { code: 1600004 })
    const asking = isRefused()
    await device.clock.advance(0)
    await device.dialogs.answer('不允许')
    await asking
    await isRefused()
    t.deepEqual(device.dialogs.list(), [])

    await notificationManager.openNotificationSettings(context)
    await device.dialogs.answer('允许')
    t.true(await notificationManager.isNotificationEnabled())
  }),
)
