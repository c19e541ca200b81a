import * as v from 'valibot'

import { completeClass } from '../../../device/stand-ins.js'
import { zonedAt } from '../../../util/time-zone.js'
import { api, load, localeOrSystem, now, withFallback } from './api.js'

export const UNKNOWN_ZONE = 'Etc/Unknown'

/** The name that the date library has for a zone. `Intl` also knows ICU's aliases, such as `PST`. */
function resolve(id: string): string | undefined {
  const [, sign, hours = '', minutes = '00'] = /^GMT([+-])(\d\d?):?([0-5]\d)?$/.exec(id) ?? []
  if (sign && Number(hours) < 24) return `${sign}${hours.padStart(2, '0')}:${minutes}`
  try {
    return new Intl.DateTimeFormat('en', { timeZone: id }).resolvedOptions().timeZone
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** A zone as an app named it. One that nobody knows keeps UTC's time. */
export class Zone {
  readonly id: string
  readonly name: string

  constructor(id: string) {
    const name = resolve(id)
    this.id = name ? id : UNKNOWN_ZONE
    this.name = name ?? 'UTC'
  }

  offsetAt(time: number): number {
    return zonedAt(time, this.name).offsetNanoseconds / 1e6
  }

  /** An instant of standard time and one of summer time, in the year of `time`. */
  seasons(time: number): { standard: number; summer: number } {
    const year = new Date(time).getUTCFullYear()
    const [january, july] = [Date.UTC(year, 0), Date.UTC(year, 6)]
    return this.offsetAt(january) <= this.offsetAt(july)
      ? { standard: january, summer: july }
      : { standard: july, summer: january }
  }

  rawOffsetAt(time: number): number {
    return this.offsetAt(this.seasons(time).standard)
  }
}

export class ZoneOffsetTransition {
  readonly #zone: Zone
  readonly #time: number | undefined

  /** @internal */
  constructor(zone: Zone, after: number) {
    this.#zone = zone
    this.#time = zonedAt(after, zone.name).getTimeZoneTransition('next')?.epochMilliseconds
  }

  /** Zero, as the offsets are, if the zone has no further change. */
  getMilliseconds(): number {
    return this.#time ?? 0
  }

  getOffsetAfter(): number {
    return this.#time === undefined ? 0 : this.#zone.offsetAt(this.#time)
  }

  getOffsetBefore(): number {
    return this.#time === undefined ? 0 : this.#zone.offsetAt(this.#time - 1)
  }
}

export class ZoneRules {
  readonly #zone: Zone

  /** @internal */
  constructor(zone: Zone) {
    this.#zone = zone
  }

  nextTransition(time?: number): ZoneOffsetTransition {
    return new ZoneOffsetTransition(this.#zone, time ?? now())
  }
}

const cityOf = (id: string) => id.slice(id.lastIndexOf('/') + 1)

const degrees = (limit: number) =>
  v.pipe(
    v.number(),
    v.check(
      (value) => value >= -limit && value < limit,
      `Expected from -${limit} to below ${limit}`,
    ),
  )

export class TimeZone {
  readonly #zone: Zone

  /** @internal */
  constructor(id: string) {
    this.#zone = new Zone(id)
  }

  static getAvailableIDs(): string[] {
    return Intl.supportedValuesOf('timeZone')
  }

  static getAvailableZoneCityIDs(): string[] {
    return TimeZone.getAvailableIDs().map(cityOf)
  }

  static getTimezoneFromCity(city: string): TimeZone {
    return new TimeZone(
      TimeZone.getAvailableIDs().find((id) => cityOf(id) === city) ?? UNKNOWN_ZONE,
    )
  }

  static getTimezonesByLocation = api.operation(
    'getTimezonesByLocation',
    [degrees(180), degrees(90)],
    (_, longitude, latitude) => {
      const lookUp = load('@photostructure/tz-lookup') as (lat: number, lon: number) => string
      const id = lookUp(latitude, longitude)
      // Xinjiang keeps Beijing's time beside its own.
      return (id === 'Asia/Urumqi' ? ['Asia/Shanghai', id] : [id]).map((each) => new TimeZone(each))
    },
  ).sync

  getID(): string {
    return this.#zone.id
  }

  getDisplayName(locale?: string | boolean, isDST?: boolean): string {
    const { name } = this.#zone
    if (/^[+-]/.test(name)) return `GMT${name}`
    const { standard, summer } = this.#zone.seasons(now())
    const options = { timeZone: name, timeZoneName: 'long' } as const
    return new Intl.DateTimeFormat(withFallback(localeOrSystem(locale)), options)
      .formatToParts(isDST === true || locale === true ? summer : standard)
      .find(({ type }) => type === 'timeZoneName')!.value
  }

  getRawOffset(): number {
    return this.#zone.rawOffsetAt(now())
  }

  getOffset(time?: number): number {
    return this.#zone.offsetAt(time ?? now())
  }

  getZoneRules(): ZoneRules {
    return new ZoneRules(this.#zone)
  }
}

completeClass(TimeZone, '@ohos.i18n#i18n.TimeZone')
