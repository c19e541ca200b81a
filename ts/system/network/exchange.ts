import { setMaxListeners } from 'node:events'
import { clearTimeout, setTimeout } from 'node:timers'

import type { AppProcess } from '../../device/process.js'
import { onOffline } from './access.js'
import { NetworkError } from './errors.js'

/** For how much real time virtual time stands still for a server, which may never answer. */
const PATIENCE_MS = 5000

/** How long a virtual clock gets to reach a deadline that has passed in real time. */
const GRACE_MS = 100

const LONGEST_TIMER_MS = 2 ** 31 - 1

/** The life of one request: its deadline, its hold on virtual time, and all that can end it early. */
export class Exchange {
  readonly #aborter = new AbortController()
  readonly #cleanups: (() => void)[] = []
  readonly signal: AbortSignal = this.#aborter.signal

  constructor(
    readonly process: AppProcess,
    private readonly timeoutMs: number,
    outer?: AbortSignal,
  ) {
    // Every hop listens to this signal, and any number of requests may share the outer one.
    setMaxListeners(0, this.signal, ...(outer ? [outer] : []))
    const follow = () => this.end(outer?.reason)
    outer?.addEventListener('abort', follow)
    this.#cleanups.push(
      () => outer?.removeEventListener('abort', follow),
      onOffline(process.device, () =>
        this.end(new NetworkError('interrupted', 'The device went offline.')),
      ),
      process.onExit(() => this.end(new NetworkError('interrupted', 'The app has ended.'))),
    )
    if (timeoutMs > 0) {
      const timer = process.after(timeoutMs, () => this.#expire(timeoutMs))
      this.#cleanups.push(() => timer.cancel())
    }
    if (outer?.aborted) follow()
  }

  end(reason?: unknown): void {
    this.#aborter.abort(reason)
    for (const cleanup of this.#cleanups.splice(0)) cleanup()
  }

  /** `work`, unless the exchange ends first. */
  async race<T>(work: T | Promise<T>): Promise<T> {
    const { signal } = this
    return new Promise((resolve, reject) => {
      const abort = () => reject(signal.reason as Error)
      if (signal.aborted) abort()
      signal.addEventListener('abort', abort)
      Promise.resolve(work)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', abort))
    })
  }

  async wait(delayMs: number): Promise<void> {
    await this.race(
      new Promise<void>((resolve) => {
        const timer = this.process.after(delayMs, resolve)
        this.#cleanups.push(() => timer.cancel())
      }),
    )
  }

  /** Holds virtual time for real I/O, until the function returned is called or patience runs out. */
  hold(): () => void {
    const { clock, policies } = this.process.device
    if (!policies.simulatesTime) return () => undefined
    let release!: () => void
    void clock.hold(new Promise<void>((resolve) => (release = resolve)))
    const stops = [
      release,
      this.#afterRealTime(Math.min(this.timeoutMs || Infinity, PATIENCE_MS), release),
      this.limit(this.timeoutMs),
    ]
    this.#cleanups.push(release)
    return () => stops.forEach((stop) => stop())
  }

  /** A deadline in real time, for a wait that must end even if nobody moves the device's clock. */
  limit(ms: number): () => void {
    if (ms <= 0) return () => undefined
    const grace = this.process.device.policies.simulatesTime ? GRACE_MS : 0
    return this.#afterRealTime(ms + grace, () => this.#expire(ms))
  }

  #afterRealTime(ms: number, callback: () => void): () => void {
    const timer = setTimeout(callback, Math.min(ms, LONGEST_TIMER_MS))
    const cancel = () => clearTimeout(timer)
    this.#cleanups.push(cancel)
    return cancel
  }

  #expire(ms: number): void {
    this.end(new NetworkError('timeout', `The server took more than ${ms} ms.`))
  }
}
