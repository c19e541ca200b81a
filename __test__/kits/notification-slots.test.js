import test from 'ava'
import { notificationManager } from 'ohkits/NotificationKit'

import { failureCode, inApp } from '../support/device.js'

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
