import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { integer } from '../../../util/validate.js'

export enum VibratorEventType {
  CONTINUOUS = 0,
  TRANSIENT = 1,
}

const time = integer(0, 1_800_000)
const duration = integer(1, 5000)
const feel = {
  intensity: v.optional(integer(0, 100)),
  frequency: v.optional(integer(0, 100)),
  index: v.optional(integer(0, 2)),
}
const points = v.optional(v.array(v.looseObject({ time: v.number() })))

const event = v.object({
  eventType: v.enum(VibratorEventType),
  time,
  duration: v.optional(duration),
  points,
  ...feel,
})

export const pattern = v.object({ time, events: v.pipe(v.array(event), v.nonEmpty()) })

export type VibratorPattern = v.InferOutput<typeof pattern>

const transient = v.optional(v.object(feel))
const continuous = v.optional(v.object({ ...feel, points }))
const api = new Api('VibratorPatternBuilder')

export class VibratorPatternBuilder {
  readonly #events: VibratorPattern['events'] = []

  addContinuousEvent(
    ...args: [time: number, duration: number, options?: v.InferInput<typeof continuous>]
  ): this {
    const [at, lasts, options] = api.parse('addContinuousEvent', [time, duration, continuous], args)
    const eventType = VibratorEventType.CONTINUOUS
    this.#events.push({ ...options, eventType, time: at, duration: lasts })
    return this
  }

  addTransientEvent(...args: [time: number, options?: v.InferInput<typeof transient>]): this {
    const [at, options] = api.parse('addTransientEvent', [time, transient], args)
    this.#events.push({ ...options, eventType: VibratorEventType.TRANSIENT, time: at })
    return this
  }

  build(): VibratorPattern {
    return { time: 0, events: structuredClone(this.#events) }
  }
}
