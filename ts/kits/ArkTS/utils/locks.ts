import { randomUUID } from 'node:crypto'
import { isMainThread, threadId } from 'node:worker_threads'
import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { VirtualClock } from '../../../timers/virtual-clock.js'
import { type AsyncLockInfo, AsyncLockMode, type AsyncLockState, locksOf } from './lock-table.js'

export { type AsyncLockInfo, AsyncLockMode, type AsyncLockState } from './lock-table.js'

const NO_SUCH_LOCK = 10200030
const TIMED_OUT = 10200031

export class AbortSignal<T> {
  aborted = false
  reason: T | undefined = undefined
}

export class AsyncLockOptions<T> {
  isAvailable = false
  signal: AbortSignal<T> | null = null
  timeout = 0
}

const lockArguments = v.tuple([
  v.function(),
  v.enum(AsyncLockMode),
  v.object({
    isAvailable: v.optional(v.boolean()),
    signal: v.nullish(v.object({})),
    timeout: v.optional(v.number()),
  }),
])

const table = () => locksOf(currentProcess())

function checkedName(name: unknown): string {
  if (typeof name === 'string') return name
  throw parameterError('The name must be a string.')
}

/** What `request` has given on one thread, so that a name always gives the same object. */
class Requested {
  readonly locks = new Map<string, AsyncLock>()
  readonly conditions = new Map<string, ConditionVariable>()
}

function timeoutError(name: string, { held }: AsyncLockState): BusinessError {
  const holders = held.map(({ contextId, mode }) => `thread ${contextId} (${AsyncLockMode[mode]})`)
  return new BusinessError(
    TIMED_OUT,
    `Timeout exceeded. The lock "${name}" is held by ${holders.join(', ')}.`,
  )
}

/** Calls back once the code that is about to run, and the tasks that it starts, are done. */
function whenQuiet(clock: VirtualClock, callback: () => void): void {
  setTimeout(() => (clock.awaitsThreads ? whenQuiet(clock, callback) : callback()), 1).unref()
}

/** Resolves, once the lock is held, to the function that releases it. */
async function acquire(
  key: string,
  info: AsyncLockInfo,
  { isAvailable = false, timeout = 0 }: Partial<AsyncLockOptions<unknown>>,
): Promise<() => void> {
  const locks = table()
  let resolve!: () => void
  let reject!: (error: BusinessError) => void
  const granted = new Promise<void>((...settlers) => ([resolve, reject] = settlers))
  const ticket = locks.claim(key, info, !isAvailable, () => resolve())
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- a phone rejects with this string
  if (ticket === undefined) throw 'The lock is acquired'
  const release = () => locks.release(key, ticket)
  const giveUp = () => {
    reject(timeoutError(info.name, locks.stateOf(key)))
    release()
  }
  const timer = timeout > 0 ? currentProcess().after(timeout, giveUp) : undefined
  await granted
  timer?.cancel()
  const { clock } = currentProcess().device
  if (clock instanceof VirtualClock && !isMainThread)
    whenQuiet(clock, () => locks.letTimeSkip(key, ticket))
  return release
}

/** Only its name and key cross to another thread, where they mean the same lock. */
export class AsyncLock {
  readonly name: string = ''
  /** @internal */
  readonly key: string = randomUUID()

  static request(name: string): AsyncLock {
    const { locks } = currentProcess().local(Requested)
    if (!locks.has(checkedName(name))) {
      table().register(name)
      locks.set(name, Object.assign(new AsyncLock(), { name, key: name }))
    }
    return locks.get(name)!
  }

  static query(name: string): AsyncLockState {
    if (table().registered().includes(checkedName(name))) return table().stateOf(name)
    throw new BusinessError(NO_SUCH_LOCK, 'The lock does not exist.')
  }

  static queryAll(): AsyncLockState[] {
    const locks = table()
    return locks.registered().map((name) => locks.stateOf(name))
  }

  // eslint-disable-next-line @typescript-eslint/promise-function-async -- Bad arguments throw at once.
  lockAsync<T, U>(
    callback: () => T | Promise<T>,
    mode = AsyncLockMode.EXCLUSIVE,
    options: Partial<AsyncLockOptions<U>> = {},
  ): Promise<T> {
    const { issues } = v.safeParse(lockArguments, [callback, mode, options])
    if (issues) throw parameterError(issues[0].message)
    const info = { name: this.name, mode, contextId: threadId }
    return acquire(this.key, info, options).then(async (release) => {
      try {
        if (options.signal?.aborted) throw options.signal.reason as unknown
        return await callback()
      } finally {
        release()
      }
    })
  }
}

export class ConditionVariable {
  /** @internal */
  readonly key: string = randomUUID()

  static request(name: string): ConditionVariable {
    const { conditions } = currentProcess().local(Requested)
    if (!conditions.has(checkedName(name)))
      conditions.set(name, Object.assign(new ConditionVariable(), { key: name }))
    return conditions.get(name)!
  }

  async wait(): Promise<void> {
    return new Promise((resolve) => table().wait(this.key, threadId, () => resolve()))
  }

  /** Resolves when it is notified, or else when the time is up. */
  // eslint-disable-next-line @typescript-eslint/promise-function-async -- Bad arguments throw at once.
  waitFor(timeoutMs: number): Promise<void> {
    if (typeof timeoutMs !== 'number') throw parameterError('The timeout must be a number.')
    return new Promise((resolve) => {
      const ticket = table().wait(this.key, threadId, () => {
        timer.cancel()
        resolve()
      })
      const timer = currentProcess().after(Math.max(timeoutMs, 0), () => {
        table().stopWaiting(ticket)
        resolve()
      })
    })
  }

  notifyAll(): void {
    table().notify(this.key, Infinity)
  }

  notifyOne(): void {
    table().notify(this.key, 1)
  }
}
