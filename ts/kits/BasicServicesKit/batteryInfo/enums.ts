export enum BatteryPluggedType {
  NONE,
  AC,
  USB,
  WIRELESS,
}

export enum BatteryChargeState {
  NONE,
  ENABLE,
  DISABLE,
  FULL,
}

export enum BatteryHealthState {
  UNKNOWN,
  GOOD,
  OVERHEAT,
  OVERVOLTAGE,
  COLD,
  DEAD,
}

export enum BatteryCapacityLevel {
  LEVEL_FULL,
  LEVEL_HIGH,
  LEVEL_NORMAL,
  LEVEL_LOW,
  LEVEL_WARNING,
  LEVEL_CRITICAL,
  LEVEL_SHUTDOWN,
}

export enum CommonEventBatteryChangedKey {
  EXTRA_SOC = 'soc',
  EXTRA_CHARGE_STATE = 'chargeState',
  EXTRA_HEALTH_STATE = 'healthState',
  EXTRA_PLUGGED_TYPE = 'pluggedType',
  EXTRA_VOLTAGE = 'voltage',
  EXTRA_TECHNOLOGY = 'technology',
  EXTRA_TEMPERATURE = 'temperature',
  EXTRA_PRESENT = 'present',
  EXTRA_CAPACITY_LEVEL = 'capacityLevel',
}
