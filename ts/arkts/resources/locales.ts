// How well a folder's locale suits a device's, after locale_matcher.cpp in OpenHarmony's
// global_resource_management.

/** Regions that write a language as a wider region does, by CLDR's parent locales. */
// prettier-ignore
const CHILD_REGIONS: Record<string, Record<string, string[]>> = {
  ar: { '015': ['DZ', 'EH', 'LY', 'MA', 'TN'] },
  en: {
    '001': [
      '150', 'AG', 'AI', 'AU', 'BB', 'BM', 'BS', 'BW', 'BZ', 'CC', 'CK', 'CM', 'CX', 'CY', 'DG',
      'DM', 'ER', 'FJ', 'FK', 'FM', 'GB', 'GD', 'GG', 'GH', 'GI', 'GM', 'GY', 'HK', 'IE', 'IL',
      'IM', 'IN', 'IO', 'JE', 'JM', 'KE', 'KI', 'KN', 'KY', 'LC', 'LR', 'LS', 'MG', 'MO', 'MS',
      'MT', 'MU', 'MW', 'MY', 'NA', 'NF', 'NG', 'NR', 'NU', 'NZ', 'PG', 'PH', 'PK', 'PN', 'PW',
      'RW', 'SB', 'SC', 'SD', 'SG', 'SH', 'SL', 'SS', 'SX', 'SZ', 'TC', 'TK', 'TO', 'TT', 'TV',
      'TZ', 'UG', 'VC', 'VG', 'VU', 'WS', 'ZA', 'ZM', 'ZW',
    ],
    '150': ['AT', 'BE', 'CH', 'DE', 'DK', 'FI', 'NL', 'SE', 'SI'],
  },
  es: {
    '419': [
      'AR', 'BO', 'BR', 'BZ', 'CL', 'CO', 'CR', 'CU', 'DO', 'EC', 'GT', 'HN', 'MX', 'NI', 'PA',
      'PE', 'PR', 'PY', 'SV', 'US', 'UY', 'VE',
    ],
  },
  pt: { PT: ['AO', 'CH', 'CV', 'FR', 'GQ', 'GW', 'LU', 'MO', 'MZ', 'ST', 'TL'] },
  zh: { HK: ['MO'] },
}

const WORLD = '001'
const LATIN_AMERICA = '419'
const ANY_REGION = ''

/** A region and the ever wider ones that it follows: for English, `AU`, `001`, then any. */
function lineage(language: string, region = ANY_REGION): string[] {
  if (region === ANY_REGION) return [ANY_REGION]
  const [parent] =
    Object.entries(CHILD_REGIONS[language] ?? {}).find(([, all]) => all.includes(region)) ?? []
  return [region, ...lineage(language, parent)]
}

/** The language and the script must agree. The region need not: `en_US` serves Britain. */
export function localeMatches(offered: Intl.Locale, wanted: Intl.Locale): boolean {
  return (
    offered.language === wanted.language && offered.maximize().script === wanted.maximize().script
  )
}

/** `base` is taken to be American, so it is better for Americans than the English of elsewhere. */
function isWorseThanBase(offered: Intl.Locale, { language, region }: Intl.Locale): boolean {
  if (language !== 'en' || offered.region === undefined) return false
  if (region === 'US') return offered.region !== 'US'
  const isInternational = (each?: string) => lineage(language, each).includes(WORLD)
  return !isInternational(region) && isInternational(offered.region)
}

function regionRank(region: string, wanted: Intl.Locale): number[] {
  const { language, script } = wanted
  const standsForLatinAmerica = language === 'es' && ['MX', 'US'].includes(region)
  const offered = lineage(language, standsForLatinAmerica ? LATIN_AMERICA : region)
  const preferred = lineage(language, wanted.region)
  const stepsUp = offered.findIndex((each) => preferred.includes(each))
  const stepsDown = preferred.indexOf(offered[stepsUp]!)
  const homeland = new Intl.Locale(language, { script }).maximize().region
  return [
    Number(region !== (wanted.region ?? ANY_REGION)),
    stepsUp === 0 ? stepsDown : preferred.length,
    wanted.region === undefined ? 0 : stepsUp + stepsDown,
    Number(region !== homeland && !(language === 'en' && region === 'GB' && stepsDown === 1)),
    // What is left goes by the alphabet, countries before numbered regions.
    parseInt(region || '0', 36),
  ]
}

/** Lower is better, place by place. `offered` matches `wanted`, or is absent. */
export function localeRank(offered: Intl.Locale | undefined, wanted?: Intl.Locale): number[] {
  if (offered === undefined || wanted === undefined) return [1]
  return [isWorseThanBase(offered, wanted) ? 2 : 0, ...regionRank(offered.region ?? '', wanted)]
}
