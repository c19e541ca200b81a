import type { Charger, Conditions } from '../../../device/conditions/conditions.js'
import { ConditionService } from '../../../device/conditions/service.js'
import { currentProcess } from '../../../device/current.js'
import * as enums from './enums.js'
import { BatteryCapacityLevel, BatteryChargeState, BatteryPluggedType } from './enums.js'

const PLUGGED_TYPES: Record<Charger, BatteryPluggedType> = {
  none: BatteryPluggedType.NONE,
  ac: BatteryPluggedType.AC,
  usb: BatteryPluggedType.USB,
  wireless: BatteryPluggedType.WIRELESS,
}

/** Each level, with the highest percentage that it covers. */
const CAPACITY_LEVELS = [
  [BatteryCapacityLevel.LEVEL_SHUTDOWN, 1],
  [BatteryCapacityLevel.LEVEL_CRITICAL, 5],
  [BatteryCapacityLevel.LEVEL_WARNING, 10],
  [BatteryCapacityLevel.LEVEL_LOW, 20],
  [BatteryCapacityLevel.LEVEL_NORMAL, 90],
  [BatteryCapacityLevel.LEVEL_HIGH, 99],
] as const

function conditions(): Conditions {
  return currentProcess().device.service(ConditionService).read()
}

/** An object and not a namespace, because each member is read from the caller's device. */
const batteryInfo = {
  ...enums,
  get batterySOC(): number {
    return conditions().batteryLevel
  },
  get isBatteryPresent(): boolean {
    return conditions().hasBattery
  },
  get pluggedType(): BatteryPluggedType {
    return PLUGGED_TYPES[conditions().charger]
  },
  get chargingStatus(): BatteryChargeState {
    const { charger, batteryLevel } = conditions()
    if (charger === 'none') return BatteryChargeState.NONE
    return batteryLevel === 100 ? BatteryChargeState.FULL : BatteryChargeState.ENABLE
  },
  get batteryCapacityLevel(): BatteryCapacityLevel {
    const { batteryLevel } = conditions()
    const level = CAPACITY_LEVELS.find(([, highest]) => batteryLevel <= highest)
    return level?.[0] ?? BatteryCapacityLevel.LEVEL_FULL
  },
}

export default batteryInfo
