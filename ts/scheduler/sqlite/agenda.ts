import { keyOf } from '../../timers/id-table.js'
import { TimerWheel } from '../../timers/wheel.js'

interface Line {
  serials: number[]
  taken: number
}

/** When each job is next to be tried. Of those that are due, the highest priority leaves first. */
export class Agenda {
  readonly #wheel: TimerWheel
  readonly #timerBySerial = new Map<number, number>()
  readonly #serialByKey: number[] = []
  readonly #priorityByKey: number[] = []
  readonly #dueByPriority = new Map<number, Line>()

  constructor(now: number) {
    this.#wheel = new TimerWheel({ now })
  }

  add(serial: number, wakeAt: number, priority: number): void {
    const timer = this.#wheel.schedule(wakeAt, priority)
    this.#timerBySerial.set(serial, timer)
    this.#serialByKey[keyOf(timer)] = serial
    this.#priorityByKey[keyOf(timer)] = priority
  }

  /** A job that is already due stays in line, and is passed over when the file lacks it. */
  remove(serial: number): void {
    const timer = this.#timerBySerial.get(serial)
    this.#timerBySerial.delete(serial)
    if (timer !== undefined) this.#wheel.cancel(timer)
  }

  /** When the next job falls due, leaving aside those that have. */
  nextWake(): number | undefined {
    return this.#wheel.nextDeadline()
  }

  /** Removes up to `limit` jobs that are due. */
  take(now: number, limit: number): number[] {
    for (const timer of this.#wheel.advance(now)) this.#lineUp(keyOf(timer))
    let taken: number[] = []
    for (const [priority, line] of [...this.#dueByPriority].sort(([a], [b]) => b - a)) {
      const next = line.serials.slice(line.taken, line.taken + limit - taken.length)
      taken = taken.concat(next)
      line.taken += next.length
      if (line.taken === line.serials.length) this.#dueByPriority.delete(priority)
      else if (line.taken > line.serials.length / 2) {
        this.#dueByPriority.set(priority, { serials: line.serials.slice(line.taken), taken: 0 })
      }
    }
    return taken
  }

  #lineUp(key: number): void {
    const serial = this.#serialByKey[key]!
    const priority = this.#priorityByKey[key]!
    this.#timerBySerial.delete(serial)
    const line = this.#dueByPriority.get(priority)
    if (line) line.serials.push(serial)
    else this.#dueByPriority.set(priority, { serials: [serial], taken: 0 })
  }
}
