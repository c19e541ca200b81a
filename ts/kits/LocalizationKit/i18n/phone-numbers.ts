import type * as Phones from 'libphonenumber-js'
import * as v from 'valibot'

import { lenient } from '../../../device/operation.js'
import { api, load, localeOrSystem } from './api.js'
import { displayName } from './system.js'

const TYPES = ['E164', 'INTERNATIONAL', 'NATIONAL', 'RFC3966', 'TYPING'] as const

export const phones = (): typeof Phones => load('libphonenumber-js/max') as typeof Phones

/** The library spaces every international number, where North America's take hyphens. */
function international(number: Phones.PhoneNumber): string {
  const spaced = number.formatInternational()
  return number.countryCallingCode === '1' ? spaced.replaceAll(/(?<=\d{3}) (?=\d)/g, '-') : spaced
}

export class PhoneNumberFormat {
  readonly #country: Phones.CountryCode | undefined
  readonly #type: (typeof TYPES)[number]

  constructor(country: string, options?: { type?: string }) {
    const [code, given] = api.parse(
      'PhoneNumberFormat',
      [v.string(), lenient(v.object({ type: v.picklist(TYPES) }))],
      [country, options],
    )
    this.#country = phones().isSupportedCountry(code) ? code : undefined
    this.#type = given?.type ?? 'NATIONAL'
  }

  isValidNumber(text: string): boolean {
    return this.#parse('isValidNumber', text)?.isValid() ?? false
  }

  format(text: string): string {
    const number = this.#parse('format', text)
    if (this.#type === 'TYPING') return new (phones().AsYouType)(this.#country).input(text)
    if (!number) return ''
    return {
      E164: () => number.number,
      INTERNATIONAL: () => international(number),
      NATIONAL: () => number.formatNational(),
      RFC3966: () =>
        number.ext ? number.getURI() : `tel:${number.formatInternational().replaceAll(' ', '-')}`,
    }[this.#type]()
  }

  /** The country: the library knows no cities. */
  getLocationName(text: string, locale: string): string {
    const number = this.#parse('getLocationName', text)
    if (!number?.country || !number.isValid()) return ''
    return displayName('region', number.country, localeOrSystem(locale))
  }

  #parse(member: string, text: string): Phones.PhoneNumber | undefined {
    api.parse(member, [v.string()], [text])
    return phones().parsePhoneNumberFromString(text, this.#country)
  }
}
