import { notSupported } from '../../../device/business-error.js'

export interface UnitInfo {
  unit: string
  measureSystem: string
}

const FOOT = 0.3048
const MILE = 1609.344
const POUND = 0.45359237
const DAY = 86_400
const US_GALLON = 3.785411784
const UK_GALLON = 4.54609

/** The size of each unit in the first of its kind. */
const sizes = (isBritish: boolean): Record<string, number>[] => {
  const gallon = isBritish ? UK_GALLON : US_GALLON
  return [
    {
      meter: 1,
      kilometer: 1e3,
      decimeter: 0.1,
      centimeter: 0.01,
      millimeter: 1e-3,
      inch: FOOT / 12,
      foot: FOOT,
      yard: 3 * FOOT,
      mile: MILE,
      'nautical-mile': 1852,
    },
    {
      'square-meter': 1,
      'square-kilometer': 1e6,
      hectare: 1e4,
      acre: 43_560 * FOOT ** 2,
      'square-foot': FOOT ** 2,
      'square-mile': MILE ** 2,
    },
    {
      liter: 1,
      milliliter: 1e-3,
      'cubic-meter': 1e3,
      gallon,
      quart: gallon / 4,
      pint: gallon / 8,
      cup: gallon / 16,
      'fluid-ounce': gallon / (isBritish ? 160 : 128),
    },
    {
      kilogram: 1,
      gram: 1e-3,
      milligram: 1e-6,
      pound: POUND,
      ounce: POUND / 16,
      stone: 14 * POUND,
    },
    { second: 1, millisecond: 1e-3, minute: 60, hour: 3600, day: DAY, week: 7 * DAY },
    {
      'meter-per-second': 1,
      'kilometer-per-hour': 1 / 3.6,
      'mile-per-hour': MILE / 3600,
      knot: 1852 / 3600,
    },
    { kelvin: 1, celsius: 1, fahrenheit: 5 / 9 },
  ]
}

/** How far above absolute zero a scale starts, in its own degrees. */
const ZEROS: Record<string, number> = { celsius: 273.15, fahrenheit: 459.67 }

function measure({ unit, measureSystem }: UnitInfo) {
  const kinds = sizes(measureSystem === 'UK')
  const kind = kinds.findIndex((units) => Object.hasOwn(units, unit))
  if (kind === -1) throw notSupported(`ohkits cannot convert the unit ${unit}.`)
  return { kind, size: kinds[kind]![unit]!, zero: ZEROS[unit] ?? 0 }
}

export function convert(value: number, fromUnit: UnitInfo, toUnit: UnitInfo): number {
  const [from, to] = [measure(fromUnit), measure(toUnit)]
  if (from.kind !== to.kind)
    throw notSupported(`${fromUnit.unit} does not convert to ${toUnit.unit}.`)
  return ((value + from.zero) * from.size) / to.size - to.zero
}
