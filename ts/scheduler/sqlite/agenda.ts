import type { Binding } from '../../addon/index.js'
import { keyOf } from '../../timers/id-table.js'
import { TimerWheel } from '../../timers/wheel.js'

/** Above any that a job can have. */
const INTERRUPTED_PRIORITY = 256

interface Line {
  serials: number[]
  taken: number
}

function indexIn(sorted: Float64Array, wanted: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle]! < wanted) low = middle + 1
    else high = middle
  }
  return sorted[low] === wanted ? low : -1
}

/** When each job is next to be tried. Of those that are due, the highest priority leaves first. */
export class Agenda {
  readonly #wheel: TimerWheel
  readonly #timerBySerial = new Map<number, number>()
  readonly #serialByKey: number[] = []
  readonly #priorityByKey: number[] = []
  readonly #dueByPriority = new Map<number, Line>()

  /** Those that were in the file, by serial. A map of a million would take most of the opening. */
  readonly #opening: { serials: Float64Array; timers: Float64Array }

  constructor(now: number, { serials, wakeTimes, priorities, interrupted }: Binding.Timetable) {
    this.#wheel = new TimerWheel({ now })
    const timers = this.#wheel.scheduleMany(wakeTimes, priorities)
    this.#opening = { serials, timers }
    timers.forEach((timer, at) => this.#note(timer, serials[at]!, priorities[at]!))
    for (const serial of interrupted) {
      this.#note(timers[indexIn(serials, serial)]!, serial, INTERRUPTED_PRIORITY)
    }
  }

  add(serial: number, wakeAt: number, priority: number): void {
    const timer = this.#wheel.schedule(wakeAt, priority)
    this.#timerBySerial.set(serial, timer)
    this.#note(timer, serial, priority)
  }

  /** A job that is already due stays in line, and is passed over when the file lacks it. */
  remove(serial: number): void {
    const { serials, timers } = this.#opening
    const timer = this.#timerBySerial.get(serial) ?? timers[indexIn(serials, serial)]
    this.#timerBySerial.delete(serial)
    if (timer !== undefined) this.#wheel.cancel(timer)
  }

  /** When the next job falls due, leaving aside those that have. */
  nextWake(): number | undefined {
    return this.#wheel.nextDeadline()
  }

  /** The first `limit` jobs that are due. They stay in line until they are taken. */
  due(now: number, limit: number): number[] {
    for (const timer of this.#wheel.advance(now)) this.#lineUp(keyOf(timer))
    let due: number[] = []
    for (const [, { serials, taken }] of this.#lines()) {
      due = due.concat(serials.slice(taken, taken + limit - due.length))
    }
    return due
  }

  /** Removes the first `count` of the jobs that `due` has just given. */
  take(count: number): void {
    let left = count
    for (const [priority, line] of this.#lines()) {
      const share = Math.min(left, line.serials.length - line.taken)
      left -= share
      line.taken += share
      if (line.taken === line.serials.length) this.#dueByPriority.delete(priority)
      else if (line.taken > line.serials.length / 2) {
        this.#dueByPriority.set(priority, { serials: line.serials.slice(line.taken), taken: 0 })
      }
    }
  }

  #lines(): [priority: number, line: Line][] {
    return [...this.#dueByPriority].sort(([a], [b]) => b - a)
  }

  #note(timer: number, serial: number, priority: number): void {
    this.#serialByKey[keyOf(timer)] = serial
    this.#priorityByKey[keyOf(timer)] = priority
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
