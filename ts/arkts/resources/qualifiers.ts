// Which folders of `resources` suit a device, and in what order, after `Match` and
// `IsMoreSuitable` in res_config_impl.cpp of OpenHarmony's global_resource_management.

import { densityClassOf, DENSITIES } from '../../device/resources.js'
import type { Traits } from '../../device/traits.js'
import { parseLocale } from '../../util/locale.js'
import { localeMatches, localeRank } from './locales.js'

/** What a folder's name, such as `en_GB-vertical-car-mdpi`, asks of a device. */
export interface Qualifiers {
  mcc?: number | undefined
  mnc?: number | undefined
  locale?: Intl.Locale | undefined
  direction?: string | undefined
  deviceType?: string | undefined
  colorMode?: string | undefined
  hasPointer?: true | undefined
  dpi?: number | undefined
}

const DEVICE_TYPES = ['phone', 'tablet', 'car', 'pc', 'tv', 'wearable', '2in1']

/** The traits that a folder must have right, if it names them. */
const EXACT_TRAITS = ['mcc', 'mnc', 'direction', 'deviceType', 'colorMode', 'hasPointer'] as const

/** Undefined for a name that is not qualifiers in their fixed order. */
export function parseQualifiers(folder: string): Qualifiers | undefined {
  if (folder === 'base') return {}
  const parts = folder.split('-')
  const takeIf = (fits: (part: string) => boolean) =>
    parts[0] !== undefined && fits(parts[0]) ? parts.shift() : undefined
  const takeOneOf = (names: string[]) => takeIf((part) => names.includes(part))

  const network = takeIf((part) => /^mcc\d{3}(_mnc\d{2,3})?$/.test(part))
  const [mcc, mnc] = network?.match(/\d+/g)?.map(Number) ?? []
  const locale = takeIf(
    (part) =>
      !DEVICE_TYPES.includes(part) && /^[a-z]{2,3}(_[A-Z][a-z]{3})?(_[A-Z]{2}|_\d{3})?$/.test(part),
  )
  const qualifiers: Qualifiers = {
    mcc,
    mnc,
    locale: locale === undefined ? undefined : parseLocale(locale),
    direction: takeOneOf(['vertical', 'horizontal']),
    deviceType: takeOneOf(DEVICE_TYPES),
    colorMode: takeOneOf(['light', 'dark']),
    hasPointer: takeOneOf(['pointingdevice']) === undefined ? undefined : true,
    dpi: DENSITIES[takeOneOf(Object.keys(DENSITIES)) ?? ''],
  }
  return parts.length === 0 ? qualifiers : undefined
}

function matches(offered: Qualifiers, traits: Traits, locale: Intl.Locale | undefined): boolean {
  return (
    EXACT_TRAITS.every((name) => offered[name] === undefined || offered[name] === traits[name]) &&
    (offered.locale === undefined ||
      (locale !== undefined && localeMatches(offered.locale, locale)))
  )
}

/** Scaling down looks better than scaling up, so any denser picture beats any less dense one. */
function densityRank(offered: number, wanted: number): number[] {
  return [Number(offered < wanted), Math.abs(offered - wanted)]
}

const namedFirst = (qualifier: unknown) => Number(qualifier === undefined)

/** Lower is better, and each place outweighs all that follow. */
function rank(offered: Qualifiers, traits: Traits, locale: Intl.Locale | undefined): number[] {
  return [
    ...[offered.mcc, offered.mnc].map(namedFirst),
    ...localeRank(offered.locale, locale),
    ...[offered.direction, offered.deviceType, offered.colorMode, offered.hasPointer].map(
      namedFirst,
    ),
    ...densityRank(offered.dpi ?? 0, densityClassOf(traits.dpi)),
    namedFirst(offered.locale?.script),
  ]
}

function compareRanks(a: number[], b: number[]): number {
  const at = a.findIndex((value, index) => value !== b[index])
  return at === -1 ? 0 : a[at]! - b[at]!
}

/** The variants that suit a device, the best first. Equals keep their order. */
export function bySuitability<Variant extends { qualifiers: Qualifiers }>(
  variants: readonly Variant[],
  traits: Traits,
): Variant[] {
  const locale = parseLocale(traits.locale)
  return variants
    .filter(({ qualifiers }) => matches(qualifiers, traits, locale))
    .map((variant) => ({ variant, rank: rank(variant.qualifiers, traits, locale) }))
    .sort((a, b) => compareRanks(a.rank, b.rank))
    .map(({ variant }) => variant)
}
