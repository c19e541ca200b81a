import path from 'node:path'
import * as v from 'valibot'

import { readConfig, readConfigIfAny } from '../arkts/project/config-file.js'
import { findRoot } from '../arkts/project/folders.js'
import type { App } from '../device/app.js'
import { DEVICE_TYPES, localeName } from '../device/model.js'
import { NotificationControls } from '../system/notifications/controls.js'
import { temporal, timeZoneName } from '../util/time-zone.js'
import type { DeviceOptions } from './test-device.js'

const CONFIG_FILE = 'ohkits.config.json5'
const HAS_OFFSET = /[T ].*[Z+-]/i

function epochOf(time: string, timeZone: string): number {
  const { Instant, PlainDateTime } = temporal()
  const exact = HAS_OFFSET.test(time)
    ? Instant.from(time)
    : PlainDateTime.from(time).toZonedDateTime(timeZone)
  return exact.epochMilliseconds
}

function isTime(text: string): boolean {
  try {
    epochOf(text, 'UTC')
    return true
  } catch {
    return false
  }
}

const notATime = ({ received }: v.BaseIssue<unknown>) =>
  `${received} is not a time such as "2026-01-05T08:00"`

const deviceConfig = v.pipe(
  v.custom<unknown>((value) => !Array.isArray(value), 'Expected an object, and not a list'),
  v.strictObject({
    now: v.optional(v.pipe(v.string(notATime), v.check(isTime, notATime))),
    timeZone: v.optional(timeZoneName),
    locale: v.optional(localeName),
    deviceType: v.optional(v.picklist(DEVICE_TYPES)),
    realNetwork: v.optional(v.boolean()),
    allowAll: v.optional(v.boolean()),
    notifications: v.optional(v.boolean()),
    permissions: v.optional(v.array(v.string())),
  }),
)

/** The device that `ohkits test` and `ohkits run` give a project. */
export type DeviceConfig = v.InferOutput<typeof deviceConfig>

/** Reads `file`, or else the config file of the project in `dir`, if it has one. */
export function readDeviceConfig(dir: string, file?: string): DeviceConfig {
  if (file !== undefined) return readConfig(file, deviceConfig)
  return readConfigIfAny(path.join(findRoot(dir), CONFIG_FILE), deviceConfig) ?? {}
}

export function deviceOptionsOf(config: DeviceConfig, defaultTimeZone: string): DeviceOptions {
  const { now, timeZone = defaultTimeZone, locale, deviceType, realNetwork } = config
  return {
    now: now === undefined ? undefined : epochOf(now, timeZone),
    timeZone,
    locale,
    deviceType,
    realNetwork,
  }
}

/** Answers for the user in advance. `allowAll` is for every app on the device, and the rest for `app`. */
export function applyGrants(app: App, config: DeviceConfig): void {
  const { device, bundleName } = app
  const notifications = device.service(NotificationControls)
  for (const each of config.allowAll ? device.apps.values() : []) {
    notifications.setEnabled(each.bundleName, true)
    for (const name of each.permissions.requested) each.permissions.set(name, true)
  }
  if (config.notifications !== undefined) notifications.setEnabled(bundleName, config.notifications)
  for (const name of config.permissions ?? []) {
    if (app.permissions.requested.has(name)) app.permissions.set(name, true)
    else
      device.log.warn('permissions', `${name} is not granted: ${bundleName} does not request it.`)
  }
}
