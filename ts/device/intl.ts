import { lazy } from '../util/lazy.js'
import { deviceDate } from './date.js'
import type { Device } from './device.js'
import { dateFormatArguments, type Locales, orDeviceLocale } from './locale.js'
import { processInScope } from './process.js'

const LOCALIZED = [
  'Collator',
  'DisplayNames',
  'ListFormat',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
  'Segmenter',
] as const

/** A constructor like `Native`, whose arguments go through `adapt`, and its results through `finish`. */
function adapted<Made extends object>(
  Native: new (...args: never[]) => Made,
  adapt: (locales: Locales, options?: object) => unknown[],
  finish = (made: Made) => made,
): unknown {
  return new Proxy(Native, {
    construct: (target, [locales, options]: [Locales, object?], newTarget) =>
      finish(Reflect.construct(target, adapt(locales, options), newTarget) as Made),
    apply: (target, self, [locales, options]: [Locales, object?]) =>
      finish(Reflect.apply(target, self, adapt(locales, options)) as Made),
  })
}

/** Makes a format read the device's clock when it is given no date. */
function onDeviceClock(device: Device, made: Intl.DateTimeFormat): Intl.DateTimeFormat {
  for (const name of ['format', 'formatToParts'] as const) {
    const native = made[name].bind(made)
    const value = (date: Date | number = deviceDate(device).now()) => native(date)
    Object.defineProperty(made, name, { value, writable: true, configurable: true })
  }
  return made
}

/** Apps share these prototypes with the host, whose own calls stay as they are. */
const localizeNumbers = lazy(() => {
  const prototypes = [Number.prototype, BigInt.prototype]
  for (const prototype of prototypes) {
    const native = Reflect.get(prototype, 'toLocaleString') as (...args: unknown[]) => string
    prototype.toLocaleString = function toLocaleString(locales?: Locales, options?: object) {
      const device = processInScope()?.device
      return native.call(this, device ? orDeviceLocale(device, locales) : locales, options)
    }
  }
  return prototypes
})

class DeviceIntl {
  readonly Intl = Object.create(Object.prototype, Object.getOwnPropertyDescriptors(Intl)) as object

  constructor(device: Device) {
    localizeNumbers()
    for (const name of LOCALIZED) {
      const value = adapted<object>(Intl[name], (locales, options) => [
        orDeviceLocale(device, locales),
        options,
      ])
      Object.defineProperty(this.Intl, name, { value })
    }
    const value = adapted(
      Intl.DateTimeFormat,
      (locales, options) => dateFormatArguments(device, locales, options),
      (made) => onDeviceClock(device, made),
    )
    Object.defineProperty(this.Intl, 'DateTimeFormat', { value })
  }
}

/** The `Intl` that apps see, whose defaults are the device's locale, time zone and clock. */
export function deviceIntl(device: Device): object {
  return device.service(DeviceIntl).Intl
}
