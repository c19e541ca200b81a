import { mkdirSync } from 'node:fs'
import path from 'node:path'

import { addon, type Binding } from '../../addon/index.js'
import { Turns } from '../../util/turns.js'
import type { Failure, Job, Progress } from '../job.js'

const IN_MEMORY = ':memory:'
/** Keeps a batch far below the longest string that JavaScript allows. */
const BATCH_CHARACTERS = 2 ** 24
/** With several batches on their way, one is prepared here while another is written. */
const BATCH_CHANGES = 500

/** A job as the file has it. */
export interface Row extends Omit<Job, 'repeat' | 'retry'> {
  serial: number
  attempts?: number
  /** `repeat` and `retry` as JSON. */
  rules?: string
}

export type Change =
  { add: Row } | { replace: Row } | { cancel: string } | { settle: Progress & { serial: number } }

/** The effect of a change that found nothing to do. Any other is the serial it displaced, or 0. */
export const NO_EFFECT = -1

interface Batch {
  changes: string[]
  characters: number
  effects: Promise<number[]>
}

export function toRow({ id, dueAt, priority, payload, repeat, retry }: Job, serial: number): Row {
  const rules = (repeat ?? retry) && JSON.stringify({ repeat, retry })
  return { serial, id, dueAt, priority, rules, payload }
}

export function fromRow({ id, dueAt, priority, payload, rules = '{}' }: Row): Job {
  return { id, dueAt, priority, payload, ...(JSON.parse(rules) as Pick<Job, 'repeat' | 'retry'>) }
}

function explain(lead: string, file: string, cause: unknown): Error {
  return new Error(`${lead} ${file}: ${(cause as Error).message}`, { cause })
}

/** The SQLite file. Calls take effect in order, and changes made meanwhile share one commit. */
export class JobFile {
  readonly #turns = new Turns()
  #gathering: Batch | undefined

  static async open(file: string, { readOnly = false } = {}): Promise<JobFile> {
    try {
      const place = file === IN_MEMORY ? undefined : path.resolve(file)
      if (place && !readOnly) mkdirSync(path.dirname(place), { recursive: true })
      return new JobFile(file, await addon().openJobFile(place, readOnly))
    } catch (cause) {
      throw explain('Cannot open', file, cause)
    }
  }

  private constructor(
    private readonly name: string,
    private readonly native: Binding.NativeJobFile,
  ) {}

  /** Resolves to the change's effect once it is on disk. */
  async change(change: Change): Promise<number> {
    const json = JSON.stringify(change)
    const batch = (this.#gathering ??= this.#startBatch())
    const index = batch.changes.push(json) - 1
    batch.characters += json.length
    if (batch.characters > BATCH_CHARACTERS || index + 1 === BATCH_CHANGES)
      this.#gathering = undefined
    return (await batch.effects)[index] ?? NO_EFFECT
  }

  async timetable(): Promise<Binding.Timetable> {
    return this.#inTurn('Cannot read', async () => this.native.timetable())
  }

  async bySerial(serials: number[]): Promise<Row[]> {
    return this.#read(async () => this.native.jobsBySerial(JSON.stringify(serials)))
  }

  async byId(id: string): Promise<Row | undefined> {
    return (await this.#read<Row>(async () => this.native.jobsById(id)))[0]
  }

  async all(): Promise<Row[]> {
    return this.#read(async () => this.native.allJobs())
  }

  async failures(): Promise<Failure[]> {
    return this.#read(async () => this.native.failures())
  }

  async close(): Promise<void> {
    return this.#inTurn('Cannot close', async () => this.native.close())
  }

  #startBatch(): Batch {
    const changes: string[] = []
    const effects = this.#inTurn('Cannot write', async () => {
      if (this.#gathering?.changes === changes) this.#gathering = undefined
      return this.native.commit(`[${changes.join()}]`)
    })
    return { changes, characters: 0, effects }
  }

  async #read<Item>(query: () => Promise<string>): Promise<Item[]> {
    return JSON.parse(await this.#inTurn('Cannot read', query)) as Item[]
  }

  async #inTurn<T>(lead: string, work: () => Promise<T>): Promise<T> {
    // A later change must not overtake this call by joining an earlier batch.
    this.#gathering = undefined
    try {
      return await this.#turns.take(work)
    } catch (cause) {
      throw explain(lead, this.name, cause)
    }
  }
}
