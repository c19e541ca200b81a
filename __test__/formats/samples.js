// What the stored fixtures hold. Releases have written these values, so add to them and change none.

import { WorkSchedulerExtensionAbility } from 'ohkits/BackgroundTasksKit'

import { DAY, START } from '../support/device.js'

export const BUNDLE_NAME = 'com.example.app'
export const QUEUE = 'fixture'

const FAR_AHEAD = Date.parse('2090-01-01T00:00Z')

export const PENDING_JOBS = [
  { id: 'once', at: FAR_AHEAD, priority: 7, payload: { text: '你好\0😀', list: [1, null] } },
  { id: 'interval', at: FAR_AHEAD + DAY, every: DAY, retry: { attempts: 2, delayMs: 5 } },
]
export const CALENDAR_JOB = {
  id: 'calendar',
  calendar: { hour: 7, minute: 30, daysOfMonth: [29], months: [2] },
  timeZone: 'Asia/Shanghai',
}
/** Stored while due, before any handler had it. */
export const DUE_JOB = { id: 'due', at: 1000, payload: 'late' }
/** Stored after one failed attempt, with the second far ahead. */
export const RETRYING_JOB = {
  id: 'retrying',
  at: 1000,
  payload: 1,
  retry: { attempts: 2, delayMs: 36_500 * DAY, maxDelayMs: 36_500 * DAY },
}
export const FAILED_JOB = { id: 'failed', at: 1000, payload: [2], retry: { attempts: 1 } }

export const REMINDERS = [
  { reminderType: 0, triggerTimeInSeconds: 3600, title: 'timer' },
  { reminderType: 2, hour: 8, minute: 0, daysOfWeek: [2], title: 'weekly' },
  {
    reminderType: 1,
    dateTime: { year: 2027, month: 3, day: 3, hour: 9, minute: 0 },
    repeatDays: [3, 4, 5],
    repeatMonths: [3],
    title: 'calendar',
  },
]
export const EXCLUDED_DATE = new Date(START + 3 * DAY)

export const WORK = {
  bundleName: BUNDLE_NAME,
  abilityName: 'Sync',
  workId: 4,
  isPersisted: true,
  batteryLevel: 90,
  isCharging: true,
  parameters: { folder: '照片' },
}

export const PREFERENCES = {
  text: '<a & "b">',
  control: 'a\0b',
  'key\u0001': 1,
  number: 1.5,
  flag: true,
  texts: ['一', ''],
  numbers: [1, 2.5],
  flags: [false],
  bytes: Uint8Array.of(0, 255),
  big: -(10n ** 30n),
  object: { nested: [1] },
}

const asset = {
  name: 'a',
  uri: 'u',
  path: 'p',
  createTime: '1',
  modifyTime: '2',
  size: '3',
  status: 1,
}
export const CELLS = [
  null,
  1.5,
  '文\0字',
  Uint8Array.of(0, 255),
  -(10n ** 40n),
  asset,
  [asset],
  Float32Array.of(0.5),
]
export const STORES = [
  { name: 'plain.db', securityLevel: 1 },
  { name: 'system-key.db', securityLevel: 1, encrypt: true },
  {
    name: 'own-key.db',
    securityLevel: 1,
    encrypt: true,
    cryptoParam: { encryptionKey: Uint8Array.of(1, 2, 3) },
  },
]

export const PERSISTED = {
  size: 24,
  name: '小明',
  since: new Date(START),
  tags: new Set(['a']),
  counts: new Map([['a', 1]]),
  nested: { list: [true, null] },
}

class Sync extends WorkSchedulerExtensionAbility {}

export const APP = {
  bundleName: BUNDLE_NAME,
  permissions: ['ohos.permission.PUBLISH_AGENT_REMINDER'],
  extensionAbilities: [{ name: 'Sync', type: 'workScheduler', entry: Sync }],
}
