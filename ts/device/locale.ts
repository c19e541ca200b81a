import { parseLocale } from '../util/locale.js'
import type { Device } from './device.js'
import { DEFAULT_LOCALE } from './model.js'
import { DeviceTraits } from './traits.js'

export type Locales = string | Intl.Locale | readonly (string | Intl.Locale)[] | undefined

export function deviceLocale(device: Device): Intl.Locale {
  return parseLocale(device.service(DeviceTraits).current.locale) ?? new Intl.Locale(DEFAULT_LOCALE)
}

/** `locales`, and then the device's, so that `Intl` never falls back to the host's. */
export function orDeviceLocale(device: Device, locales: Locales): string[] {
  return [locales ?? [], deviceLocale(device)].flat().map(String)
}

/** Adds the device's zone. Its 24-hour setting counts unless the caller names a locale or a cycle. */
export function dateFormatArguments(
  device: Device,
  locales: Locales,
  options?: Intl.DateTimeFormatOptions,
): [string[], Intl.DateTimeFormatOptions] {
  const chosenCycle = locales === undefined ? chosenHourCycle(device) : undefined
  return [
    orDeviceLocale(device, locales),
    {
      ...options,
      timeZone: options?.timeZone ?? device.timeZone,
      hourCycle: options?.hourCycle ?? chosenCycle,
    },
  ]
}

/** The cycle of the 24-hour setting, if the user has touched it. */
export function chosenHourCycle(device: Device): 'h12' | 'h23' | undefined {
  const { is24HourClock } = device.service(DeviceTraits)
  if (is24HourClock === undefined) return undefined
  return is24HourClock ? 'h23' : 'h12'
}

export function is24HourClock(device: Device): boolean {
  const chosen = device.service(DeviceTraits).is24HourClock
  if (chosen !== undefined) return chosen
  const locale = deviceLocale(device)
  // Phones in Chinese start on the 12-hour clock, where Node's data has 24 hours.
  if (locale.language === 'zh' && !locale.hourCycle) return false
  return !new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12
}
