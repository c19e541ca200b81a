import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { findTimes } from '../../../text/time/index.js'
import { api, now, systemLocale, validLocale } from './api.js'
import { phones } from './phone-numbers.js'

export interface EntityInfoItem {
  begin: number
  end: number
  type: 'phone_number' | 'date'
}

export class EntityRecognizer {
  readonly #region: string

  constructor(tag?: string) {
    const [locale = systemLocale()] = api.parse(
      'EntityRecognizer',
      [v.optional(validLocale)],
      [tag],
    )
    this.#region = locale.maximize().region ?? ''
  }

  findEntityInfo(text: string): EntityInfoItem[] {
    api.parse('findEntityInfo', [v.string()], [text])
    const { findPhoneNumbersInText, isSupportedCountry } = phones()
    const region = this.#region
    const numbers = findPhoneNumbersInText(text, isSupportedCountry(region) ? region : undefined)
    const times = findTimes(text, { now: now(), timeZone: currentProcess().device.timeZone })
    return [
      ...numbers.map(({ startsAt, endsAt }) => ({
        begin: startsAt,
        end: endsAt,
        type: 'phone_number' as const,
      })),
      ...times.map(({ start, end }) => ({ begin: start, end, type: 'date' as const })),
    ]
  }
}
