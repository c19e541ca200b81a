import test from 'ava'

import { bySuitability, parseQualifiers } from '../../dist/arkts/resources/qualifiers.js'
import { seeded } from '../support/random.js'

const PHONE = {
  mcc: 0,
  mnc: 0,
  locale: 'zh-Hans-CN',
  direction: 'vertical',
  deviceType: 'phone',
  colorMode: 'light',
  hasPointer: false,
  dpi: 480,
}

const ranked = (folders, traits) =>
  bySuitability(
    folders.map((name) => ({ name, qualifiers: parseQualifiers(name) })),
    { ...PHONE, ...traits },
  ).map(({ name }) => name)

// The device, the folders that suit it from best to worst, and those that do not.
for (const [traits, order, unsuited = []] of [
  [{}, ['zh_CN', 'zh', 'zh_SG', 'vertical-phone', 'vertical', 'phone', 'light', 'ldpi', 'base']],
  [{}, ['zh_Hans', 'zh', 'base'], ['zh_TW', 'zh_Hant', 'en', 'dark', 'tv', 'car', 'mcc460']],
  [{}, ['xxldpi', 'xxxldpi', 'xldpi', 'sdpi', 'base'], ['pointingdevice', 'horizontal-xxldpi']],
  [{ dpi: 400 }, ['xxldpi', 'xxxldpi', 'xldpi']],
  [{ hasPointer: true }, ['light', 'pointingdevice', 'xxldpi']],
  [{ mcc: 460, mnc: 1 }, ['mcc460_mnc01', 'mcc460', 'zh_CN'], ['mcc460_mnc02', 'mcc310-zh']],
  [{ locale: 'zh-MO' }, ['zh_HK', 'zh_Hant', 'zh_TW', 'base'], ['zh', 'zh_CN']],
  [{ locale: 'zh' }, ['zh', 'zh_CN', 'zh_SG', 'base']],
  [{ locale: 'en-US' }, ['en_US', 'en', 'base', 'en_GB']],
  [{ locale: 'en-AU' }, ['en_AU', 'en_001', 'en', 'en_GB', 'en_IN', 'en_US', 'base']],
  [{ locale: 'en_CA' }, ['en', 'en_US', 'base', 'en_GB']],
  [{ locale: 'es-AR' }, ['es_MX', 'es', 'es_CL', 'es_ES']],
  [{ locale: 'pt-AO' }, ['pt_PT', 'pt', 'pt_BR']],
  [{ locale: 'de-CH' }, ['de_DE', 'de_AT', 'de_LU']],
  [{ locale: 'he-IL' }, ['iw', 'base']],
  [{ locale: 'no such thing' }, ['base'], ['en', 'zh']],
]) {
  test(`${JSON.stringify(traits)} takes ${order.join(', then ')}`, (t) => {
    t.deepEqual(ranked([...unsuited, ...order.toReversed()], traits), order)
  })
}

test('a name is qualifiers only in their fixed order and spelling', (t) => {
  for (const name of ['zh-CN', 'dark-zh', 'phone-vertical', 'ZH', 'zh_cn', 'dark-', 'base copy'])
    t.is(parseQualifiers(name), undefined, name)
})

const CHOICES = [
  ['mcc460', 'mcc460_mnc01', 'mcc310'],
  ['zh', 'zh_CN', 'fr', 'fr_FR'],
  ['vertical', 'horizontal'],
  ['phone', 'tablet', '2in1'],
  ['light', 'dark'],
  ['pointingdevice'],
  ['sdpi', 'mdpi', 'ldpi', 'xldpi', 'xxldpi', 'xxxldpi'],
]
const DPIS = [120, 160, 240, 320, 480, 640]

/** Strikes out what contradicts the device, then keeps the best at each qualifier in turn. */
function model(folders, traits) {
  const at = DPIS.indexOf(traits.dpi)
  const densities = CHOICES.at(-1)
  const preferences = [
    traits.mcc ? ['mcc460_mnc01', 'mcc460'] : [],
    [traits.locale.replace('-', '_'), traits.locale.slice(0, 2)],
    [traits.direction],
    [traits.deviceType],
    [traits.colorMode],
    traits.hasPointer ? ['pointingdevice'] : [],
    [...densities.slice(at), ...densities.slice(0, at).reverse()],
  ].map((each) => [...each, undefined])
  let left = folders.filter((parts) => parts.every((part, i) => preferences[i].includes(part)))
  preferences.forEach((order, i) => {
    const best = Math.min(...left.map((parts) => order.indexOf(parts[i])))
    left = left.filter((parts) => order.indexOf(parts[i]) === best)
  })
  return left[0]
}

test('the best of random folders is the one that elimination leaves', (t) => {
  const { pick, below } = seeded(13)
  const nameOf = (parts) => parts && (parts.filter(Boolean).join('-') || 'base')
  for (let round = 0; round < 1000; round++) {
    const folders = Array.from({ length: 1 + below(12) }, () =>
      CHOICES.map((choices) => (below(3) === 0 ? pick(choices) : undefined)),
    )
    const traits = {
      ...pick([{}, { mcc: 460, mnc: 1 }]),
      locale: pick(['zh-CN', 'fr-FR']),
      direction: pick(CHOICES[2]),
      deviceType: pick(CHOICES[3]),
      colorMode: pick(CHOICES[4]),
      hasPointer: pick([true, false]),
      dpi: pick(DPIS),
    }
    t.is(ranked(folders.map(nameOf), traits)[0], nameOf(model(folders, traits)), `round ${round}`)
  }
})
