import * as v from 'valibot'

import type { Clock } from '../timers/clock.js'
import { validate } from '../util/validate.js'
import type { Engine } from './engine.js'
import { Scheduler } from './scheduler.js'
import { openSqliteEngine } from './sqlite/engine.js'

export type SchedulerOptions = (
  | {
      /** A SQLite file, made if it is missing. */
      path: string
    }
  | {
      /** A `redis://` or `rediss://` URL. Needs the package bullmq. */
      redis: string
      /** Keeps apart schedulers that share a server. Default: `ohkits`. */
      queue?: string
    }
) & {
  /** Told of trouble that no call is waiting to hear of. Default: a process warning. */
  onError?: (error: Error) => void
}

const name = v.optional(v.pipe(v.string(), v.nonEmpty()))
const Options = v.strictObject({
  path: name,
  redis: name,
  queue: name,
  onError: v.optional(v.function()),
})

async function openEngine(options: SchedulerOptions, clock: Clock): Promise<Engine> {
  const { path, redis, queue } = validate('options', Options, options)
  const { onError = (error: Error) => process.emitWarning(error) } = options
  if (path !== undefined && redis === undefined && queue === undefined) {
    return openSqliteEngine(path, clock, { onError })
  }
  if (redis !== undefined && path === undefined) {
    const { openRedisEngine } = await import('./redis/engine.js')
    return openRedisEngine(redis, queue ?? 'ohkits', { onError })
  }
  throw new TypeError('options must have either path, or redis and optionally queue')
}

/**
 * Opens a scheduler on a device's clock. Redis needs a real one. The path `:memory:` keeps jobs
 * only until `close`.
 */
export async function openSchedulerOn<Payload>(
  clock: Clock,
  options: SchedulerOptions,
): Promise<Scheduler<Payload>> {
  return new Scheduler(await openEngine(options, clock), () => clock.now())
}
