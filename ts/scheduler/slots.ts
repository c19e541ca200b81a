import type { Clock, Timer } from '../timers/clock.js'

/** How a slot was given. It is `closed` to all who were waiting at `close`. */
export type Admission = 'amongOthers' | 'alone' | 'closed'

type Admit = (admission: Admission) => void

/** Lets a limited number of jobs run at once, in order, and some with no other beside them. */
export class Slots {
  #line: Admit[] = []
  #admitted = 0
  readonly #loners: { admit: Admit; patienceMs: number }[] = []
  readonly #delayed = new Map<Admit, Timer>()
  #patience: Timer | undefined
  #taken = 0
  #isExclusive = false
  #isClosed = false

  constructor(
    private readonly limit: number,
    private readonly clock: Clock,
  ) {}

  async take(): Promise<Admission> {
    return new Promise((admit) => {
      this.#line.push(admit)
      this.#admit()
    })
  }

  /**
   * After `delayMs`, holds back the line until all slots are free. If that takes longer than
   * `patienceMs`, any slot will do.
   */
  async takeAlone(patienceMs: number, delayMs: number): Promise<Admission> {
    return new Promise((admit) => {
      const lineUp = () => {
        this.#delayed.delete(admit)
        this.#loners.push({ admit, patienceMs })
        this.#admit()
      }
      if (delayMs === 0) lineUp()
      else this.#delayed.set(admit, this.clock.after(delayMs, lineUp))
    })
  }

  /** Lets others in beside the job that is alone. */
  share(): void {
    this.#isExclusive = false
    this.#admit()
  }

  free(): void {
    this.#taken--
    // A job that is alone has the only slot taken.
    this.share()
  }

  close(): void {
    this.#isClosed = true
    for (const [admit, timer] of this.#delayed) {
      timer.cancel()
      admit('closed')
    }
    this.#admit()
  }

  #admit(): void {
    if (this.#isClosed) {
      this.#lineUpLoners()
      for (const admit of this.#line.splice(0)) admit('closed')
    } else if (this.#isExclusive) return
    else if (this.#loners.length > 0) this.#admitLoner()
    else this.#admitLine()
  }

  #admitLoner(): void {
    if (this.#taken > 0) {
      this.#patience ??= this.clock.after(this.#loners[0]!.patienceMs, () => {
        this.#lineUpLoners()
        this.#admit()
      })
      return
    }
    this.#endPatience()
    this.#taken++
    this.#isExclusive = true
    this.#loners.shift()!.admit('alone')
  }

  #admitLine(): void {
    while (this.#taken < this.limit && this.#admitted < this.#line.length) {
      this.#taken++
      this.#line[this.#admitted++]!('amongOthers')
    }
    // `shift` would take time in proportion to a long line.
    if (this.#admitted > this.#line.length / 2) {
      this.#line = this.#line.slice(this.#admitted)
      this.#admitted = 0
    }
  }

  #lineUpLoners(): void {
    this.#endPatience()
    const loners = this.#loners.splice(0).map(({ admit }) => admit)
    this.#line = [...loners, ...this.#line.slice(this.#admitted)]
    this.#admitted = 0
  }

  #endPatience(): void {
    this.#patience?.cancel()
    this.#patience = undefined
  }
}
