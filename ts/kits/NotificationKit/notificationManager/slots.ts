import { SlotLevel, SlotType } from './enums.js'

/** How a notification draws the user's attention. */
export interface Alerts {
  banner: boolean
  sound: boolean
  vibration: boolean
  statusBarIcon: boolean
}

export function levelOf(type: SlotType): SlotLevel {
  if (type === SlotType.SOCIAL_COMMUNICATION || type === SlotType.SERVICE_INFORMATION)
    return SlotLevel.LEVEL_HIGH
  if (type === SlotType.LIVE_VIEW || type === SlotType.CUSTOMER_SERVICE)
    return SlotLevel.LEVEL_DEFAULT
  return SlotLevel.LEVEL_MIN
}

export function alertsOf(type: SlotType, isSilent = false): Alerts {
  const level = levelOf(type)
  const isHeard = !isSilent && level >= SlotLevel.LEVEL_DEFAULT
  return {
    banner: !isSilent && level >= SlotLevel.LEVEL_HIGH,
    sound: isHeard,
    vibration: isHeard,
    statusBarIcon: level >= SlotLevel.LEVEL_LOW,
  }
}
