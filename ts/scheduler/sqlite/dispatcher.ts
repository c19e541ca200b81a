import type { Clock, Timer } from '../../timers/clock.js'
import type { Agenda } from './agenda.js'
import type { JobRow } from './rows.js'

const MOST_READ_AHEAD = 1024
const LEAST_READ_AHEAD = 32

export interface Outlet {
  readonly concurrency: number
  /** The first page of those that are still jobs, in the order given. */
  read(serials: number[]): Promise<JobRow[]>
  /** `freeSlot` is to be called once the job no longer needs one. Further calls do nothing. */
  deliver(row: JobRow, freeSlot: () => void): void
  onError(error: Error): void
}

/**
 * Delivers due jobs as slots come free. It reads ahead, but chooses a job only when there is a slot
 * for it, so that one of higher priority can still overtake.
 */
export class Dispatcher {
  /** With no row, the job is gone. */
  readonly #readAhead = new Map<number, JobRow | undefined>()
  /** A replacement waits for the job it replaced, so the two need only one slot. */
  readonly #deliveriesById = new Map<string, number>()
  #outlet: Outlet | undefined
  #alarm: { at: number; timer: Timer } | undefined
  #isReading = false
  #isDispatchQueued = false

  constructor(
    private readonly agenda: Agenda,
    private readonly clock: Clock,
  ) {}

  start(outlet: Outlet): void {
    this.#outlet = outlet
    this.#dispatchSoon()
  }

  stop(): void {
    this.#outlet = undefined
    this.#setAlarm(undefined)
  }

  plan(serial: number, wakeAt: number, priority: number): void {
    this.agenda.add(serial, wakeAt, priority)
    if (this.#outlet && wakeAt < (this.#alarm?.at ?? Infinity)) this.#setAlarm(wakeAt)
  }

  forget(serial: number): void {
    this.agenda.remove(serial)
    if (this.#readAhead.has(serial)) this.#readAhead.set(serial, undefined)
    this.#dispatchSoon()
  }

  #setAlarm(at: number | undefined): void {
    if (at === this.#alarm?.at) return
    this.#alarm?.timer.cancel()
    const ring = () => {
      this.#alarm = undefined
      this.#dispatch()
    }
    this.#alarm = at === undefined ? undefined : { at, timer: this.clock.at(at, ring) }
  }

  /** Slots that come free together are filled together. */
  #dispatchSoon(): void {
    if (this.#isDispatchQueued) return
    this.#isDispatchQueued = true
    void Promise.resolve().then(() => {
      this.#isDispatchQueued = false
      this.#dispatch()
    })
  }

  #dispatch(): void {
    const outlet = this.#outlet
    if (outlet === undefined) return
    const horizon = Math.min(LEAST_READ_AHEAD + 3 * outlet.concurrency, MOST_READ_AHEAD)
    const due = this.agenda.due(this.clock.now(), horizon)
    this.#setAlarm(this.agenda.nextWake())

    const hasRoom = () => this.#deliveriesById.size < outlet.concurrency
    let taken = 0
    for (const serial of due) {
      const row = this.#readAhead.get(serial)
      if (!hasRoom() || !this.#readAhead.delete(serial)) break
      taken++
      if (row) outlet.deliver(row, this.#occupySlot(row))
    }
    this.agenda.take(taken)

    if (taken === horizon) this.#dispatchSoon()
    if (this.#isReading || (!hasRoom() && this.#readAhead.size >= outlet.concurrency)) return
    const unread = due.slice(taken).filter((serial) => !this.#readAhead.has(serial))
    if (unread.length > 0) void this.#read(outlet, unread)
  }

  /** Gives the function that frees it. The worker finds interrupted jobs their turn by itself. */
  #occupySlot({ id, mark }: JobRow): () => void {
    let isHeld = mark === undefined
    if (isHeld) this.#countDeliveries(id, 1)
    return () => {
      if (!isHeld) return
      isHeld = false
      this.#countDeliveries(id, -1)
      this.#dispatchSoon()
    }
  }

  #countDeliveries(id: string, change: number): void {
    const count = (this.#deliveriesById.get(id) ?? 0) + change
    if (count === 0) this.#deliveriesById.delete(id)
    else this.#deliveriesById.set(id, count)
  }

  async #read(outlet: Outlet, serials: number[]): Promise<void> {
    this.#isReading = true
    try {
      const rows = await outlet.read(serials)
      // A page may stop short, so it says nothing of the serials after its last row.
      const last = rows.at(-1)
      const answered = last ? serials.slice(0, serials.indexOf(last.serial)) : serials
      for (const serial of answered) this.#readAhead.set(serial, undefined)
      for (const row of rows) this.#readAhead.set(row.serial, row)
    } catch (error) {
      outlet.onError(error as Error)
    }
    this.#isReading = false
    this.#dispatch()
  }
}
