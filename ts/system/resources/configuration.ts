import * as v from 'valibot'

import { densityClassOf } from '../../device/resources.js'
import type { TraitChoices, Traits } from '../../device/traits.js'
import { ColorMode, DeviceType, Direction, ScreenDensity } from './enums.js'

/**
 * What `new` gives has every field undefined, so as an override it changes only what an app then
 * sets. A field that was merely declared would be taken for unbuilt, and throw 801 when read.
 */
export class DeviceCapability {
  screenDensity!: ScreenDensity
  deviceType!: DeviceType
}

export class Configuration extends DeviceCapability {
  direction!: Direction
  locale!: string
  colorMode!: ColorMode
  mcc!: number
  mnc!: number
}

const DEVICE_TYPES = {
  phone: DeviceType.DEVICE_TYPE_PHONE,
  tablet: DeviceType.DEVICE_TYPE_TABLET,
  car: DeviceType.DEVICE_TYPE_CAR,
  pc: DeviceType.DEVICE_TYPE_PC,
  '2in1': DeviceType.DEVICE_TYPE_2IN1,
  wearable: DeviceType.DEVICE_TYPE_WEARABLE,
  tv: DeviceType.DEVICE_TYPE_TV,
}
const DIRECTIONS = {
  vertical: Direction.DIRECTION_VERTICAL,
  horizontal: Direction.DIRECTION_HORIZONTAL,
}
const COLOR_MODES = { dark: ColorMode.DARK, light: ColorMode.LIGHT }

const nameOf = <Name extends string>(values: Record<Name, number>, value: number | undefined) =>
  (Object.keys(values) as Name[]).find((name) => values[name] === value)

export function capabilityOf({ dpi, deviceType }: Traits): DeviceCapability {
  return { screenDensity: densityClassOf(dpi), deviceType: DEVICE_TYPES[deviceType] }
}

export function configurationOf(traits: Traits): Configuration {
  return {
    ...capabilityOf(traits),
    direction: DIRECTIONS[traits.direction],
    locale: traits.locale.replaceAll('-', '_'),
    colorMode: COLOR_MODES[traits.colorMode],
    mcc: traits.mcc,
    mnc: traits.mnc,
  }
}

/** Zero means the screen's own density. */
export const density = v.optional(v.union([v.literal(0), v.enum(ScreenDensity)]))

/** Parses a `Configuration`, whole or in part, to the traits that it chooses. */
export const override = v.pipe(
  v.object({
    direction: v.optional(v.enum(Direction)),
    locale: v.optional(v.string()),
    deviceType: v.optional(v.enum(DeviceType)),
    screenDensity: density,
    colorMode: v.optional(v.enum(ColorMode)),
    mcc: v.optional(v.number()),
    mnc: v.optional(v.number()),
  }),
  v.transform((given): TraitChoices => ({
    direction: nameOf(DIRECTIONS, given.direction),
    locale: given.locale || undefined,
    deviceType: nameOf(DEVICE_TYPES, given.deviceType),
    dpi: given.screenDensity || undefined,
    colorMode: nameOf(COLOR_MODES, given.colorMode),
    mcc: given.mcc || undefined,
    mnc: given.mnc || undefined,
  })),
)
