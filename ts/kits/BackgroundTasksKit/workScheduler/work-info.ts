import * as v from 'valibot'

import { defined } from '../../../util/defined.js'
import { integer, truncated } from '../../../util/validate.js'
import { BatteryStatus, ChargingType, NetworkType, StorageRequest } from './enums.js'

export interface WorkInfo {
  workId: number
  bundleName: string
  abilityName: string
  isPersisted?: boolean
  networkType?: NetworkType
  isCharging?: boolean
  chargerType?: ChargingType
  batteryLevel?: number
  batteryStatus?: BatteryStatus
  storageRequest?: StorageRequest
  repeatCycleTime?: number
  isRepeat?: boolean
  repeatCount?: number
  isDeepIdle?: boolean
  idleWaitTime?: number
  parameters?: Record<string, number | string | boolean>
}

const CONDITIONS = [
  'networkType',
  'isCharging',
  'batteryLevel',
  'batteryStatus',
  'storageRequest',
  'repeatCycleTime',
  'isDeepIdle',
] as const

const name = v.pipe(v.string(), v.nonEmpty())
const flag = v.optional(v.boolean())

/** The platform takes -1 for a number that was left out. */
function unlessUnset<T extends number>(schema: v.GenericSchema<T>) {
  const unset = v.transform((value: number) => (value === -1 ? undefined : value))
  return v.optional(
    v.pipe(
      truncated,
      unset,
      v.optional(schema) as v.GenericSchema<number | undefined, T | undefined>,
    ),
  )
}

const fields = v.object({
  workId: v.pipe(truncated, v.minValue(0)),
  bundleName: name,
  abilityName: name,
  isPersisted: v.optional(v.boolean(), false),
  networkType: unlessUnset(v.enum(NetworkType)),
  isCharging: flag,
  chargerType: unlessUnset(v.number()),
  batteryLevel: unlessUnset(integer(0, 100)),
  batteryStatus: unlessUnset(v.enum(BatteryStatus)),
  storageRequest: unlessUnset(v.enum(StorageRequest)),
  repeatCycleTime: unlessUnset(v.number()),
  isRepeat: flag,
  repeatCount: unlessUnset(v.number()),
  isDeepIdle: flag,
  idleWaitTime: unlessUnset(v.number()),
  parameters: v.optional(
    v.record(v.string(), v.union([v.pipe(v.number(), v.finite()), v.string(), v.boolean()])),
  ),
})

/** Enough of a work to stop it. */
export const workName: v.GenericSchema<WorkInfo> = fields

/** A cycle counts only with `isRepeat` or a count, and a positive count wins over `isRepeat`. */
function repetition({ repeatCycleTime, isRepeat, repeatCount }: WorkInfo): Partial<WorkInfo> {
  if (repeatCycleTime === undefined) return {}
  if (isRepeat && (repeatCount ?? 0) <= 0) return { repeatCycleTime, isRepeat }
  return repeatCount === undefined ? {} : { repeatCycleTime, repeatCount }
}

/** Keeps the fields that take effect, as the platform reports them back. */
function normalize(work: WorkInfo): WorkInfo {
  const effective: WorkInfo = {
    ...work,
    chargerType: work.isCharging
      ? (work.chargerType ?? ChargingType.CHARGING_PLUGGED_ANY)
      : undefined,
    repeatCycleTime: undefined,
    isRepeat: undefined,
    repeatCount: undefined,
    ...repetition(work),
  }
  return defined(effective)
}

export const workInfo: v.GenericSchema<WorkInfo> = v.pipe(
  fields,
  v.transform((work) => normalize(work)),
  v.check(
    ({ chargerType = 0 }) => chargerType in ChargingType,
    'chargerType is not a ChargingType',
  ),
  v.check(({ repeatCount = 0 }) => repeatCount >= 0, 'repeatCount is negative'),
  v.check(
    (work) => CONDITIONS.some((condition) => condition in work),
    `A work needs a condition: ${CONDITIONS.join(', ')}. repeatCycleTime needs isRepeat or repeatCount`,
  ),
)
