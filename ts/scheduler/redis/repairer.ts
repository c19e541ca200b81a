import type { Alarms } from './alarm.js'
import type { Ledger } from './ledger.js'

/** A job's alarm is set a moment after the job is stored. */
const SLACK_MS = 500

/** Sees to it that every overdue job rings, even if its alarm is lost or a clock is wrong. */
export class Repairer {
  readonly #ledger: Ledger
  readonly #alarms: Alarms
  #offset = 0

  constructor(ledger: Ledger, alarms: Alarms) {
    this.#ledger = ledger
    this.#alarms = alarms
  }

  /** Goes on from where it left off, until a batch needs no repair. Any worker may, at any time. */
  async inspect(): Promise<void> {
    await this.#ledger.mendIndexes()
    let silent
    do {
      silent = await this.#ledger.silent(this.#offset, SLACK_MS)
      this.#offset = silent.next
      await Promise.all(silent.ids.map(async (id) => this.#setAgain(id)))
    } while (silent.ids.length > 0 && silent.next > 0)
  }

  async #setAgain(id: string): Promise<void> {
    const entry = await this.#ledger.entry(id)
    if (entry === undefined) return
    await this.#alarms.remove(entry.alarm)
    // BullMQ goes by this process's clock, which may be behind the server's.
    await this.#alarms.set({ ...entry, wakeAt: Math.min(entry.wakeAt, Date.now()) })
  }
}
