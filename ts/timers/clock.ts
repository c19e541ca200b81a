import { Listeners } from '../util/listeners.js'
import { TimerWheel } from './wheel.js'

export interface Timer {
  cancel(): void
}

export interface TimerOptions {
  /** Among timers due together, the higher goes first: 0 to 255. */
  priority?: number
  /** Whether Node should wait for this timer before it exits. Default: true. */
  keepAlive?: boolean
}

interface Pending {
  callback: () => void
  priority: number
  keepAlive: boolean
  /** Set for a timer that follows the wall clock. */
  epochMs?: number
  wheelId: number
}

/**
 * Timers on one wheel. The wheel counts uptime, which never goes back; timers for a wall-clock
 * time are moved on it when the wall clock jumps. A subclass says how time passes.
 */
export abstract class Clock {
  /** Told when the wall clock is set, or the host wakes from sleep. */
  readonly jumped = new Listeners()
  readonly #wheel = new TimerWheel()
  readonly #pending = new Map<number, Pending>()
  /** The wheel's ids of the timers that are lined up, the next one last. */
  #due: number[] = []
  #keepingAlive = 0

  /** Epoch milliseconds. */
  abstract now(): number

  /** Milliseconds since the clock was made. */
  abstract uptime(): number

  /** Marks work done outside the clock, such as a disk write, that virtual time must wait for. */
  abstract hold<T>(work: Promise<T>): Promise<T>

  /** Marks work on another thread, which may itself be waiting for time to pass. */
  async flow<T>(work: Promise<T>): Promise<T> {
    return work
  }

  /** Called with the uptime that a new timer needs, or with `Infinity` when one has gone. */
  protected timersChanged?(deadline: number): void

  /** Calls back once `delayMs` has passed, whatever happens to the wall clock. */
  after(delayMs: number, callback: () => void, options?: TimerOptions): Timer {
    return this.#start(callback, options, delayMs)
  }

  /** Calls back when the wall clock shows `epochMs`, and never before. */
  at(epochMs: number, callback: () => void, options?: TimerOptions): Timer {
    return this.#start(callback, options, epochMs - this.now(), epochMs)
  }

  cancelAll(): void {
    for (const timer of this.#pending.values()) this.#remove(timer)
  }

  protected get keepsAlive(): boolean {
    return this.#keepingAlive > 0
  }

  protected get hasDue(): boolean {
    return this.#due.length > 0
  }

  protected nextDeadline(): number | undefined {
    return this.#wheel.nextDeadline()
  }

  /** Lines up the timers now due. Call it only when `fireNext` has run out. */
  protected collectDue(): void {
    this.#due = Array.from(this.#wheel.advance(this.uptime())).reverse()
  }

  /** Fires the next lined-up timer, if any. One at a time, so a callback that throws loses none. */
  protected fireNext(): boolean {
    for (let id; (id = this.#due.pop()) !== undefined;) {
      const timer = this.#pending.get(id)
      if (timer === undefined) continue
      if (timer.epochMs !== undefined && timer.epochMs > this.now()) {
        this.#rearm(timer, timer.epochMs)
        continue
      }
      this.#remove(timer)
      timer.callback()
      return true
    }
    return false
  }

  protected wallClockJumped(): void {
    for (const timer of [...this.#pending.values()]) {
      if (timer.epochMs !== undefined) this.#rearm(timer, timer.epochMs)
    }
    this.jumped.emit()
  }

  #start(
    callback: () => void,
    options: TimerOptions = {},
    delayMs: number,
    epochMs?: number,
  ): Timer {
    const { priority = 0, keepAlive = true } = options
    const timer: Pending = { callback, priority, keepAlive, epochMs, wheelId: -1 }
    this.#insert(timer, delayMs)
    return { cancel: () => this.#remove(timer) }
  }

  #rearm(timer: Pending, epochMs: number): void {
    this.#remove(timer)
    this.#insert(timer, epochMs - this.now())
  }

  #insert(timer: Pending, delayMs: number): void {
    const deadline = Math.ceil(this.uptime() + delayMs)
    timer.wheelId = this.#wheel.schedule(Math.max(0, deadline), timer.priority)
    this.#pending.set(timer.wheelId, timer)
    if (timer.keepAlive) this.#keepingAlive++
    this.timersChanged?.(deadline)
  }

  #remove(timer: Pending): void {
    if (!this.#pending.delete(timer.wheelId)) return
    this.#wheel.cancel(timer.wheelId)
    if (timer.keepAlive) this.#keepingAlive--
    this.timersChanged?.(Infinity)
  }
}
