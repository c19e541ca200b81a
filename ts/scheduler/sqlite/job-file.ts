import { mkdirSync } from 'node:fs'
import path from 'node:path'
import { nextTick } from 'node:process'

import { addon, type Binding } from '../../addon/index.js'
import type { Clock } from '../../timers/clock.js'
import { Turns } from '../../util/turns.js'
import type { JobCounts } from '../engine.js'
import type { Failure, Progress, Tries } from '../job.js'
import type { FailureRow, JobRow, NewRow } from './rows.js'

const IN_MEMORY = ':memory:'
/** Keeps a batch quick to encode. */
const BATCH_CHARACTERS = 2 ** 22
/** With several batches on their way, one is prepared here while another is written. */
const BATCH_CHANGES = 500

/** The file copies the rest of a failure from its job. */
type NewFailure = Pick<Failure, 'id' | 'attempts' | 'failedAt' | 'error' | 'damaged'>

export type Change =
  | { add: NewRow }
  | { replace: { job: NewRow; unlessSame: boolean } }
  | { retry: { job: NewRow; replace: boolean } }
  | { cancel: string }
  | { start: Required<Tries> & { serial: number } }
  | { settle: { serial: number; next?: Progress['next']; failure?: NewFailure } }
  | { prune: { keep?: number; failedBefore?: number } }

type JobQuery =
  | { job: string }
  | { jobsAfter: { dueAt: number; priority: number; serial: number; limit: number } }

type FailureQuery =
  { failure: string } | { failuresAfter: { failedAt: number; serial: number; limit: number } }

/** The effect of a change that found nothing to do. Any other is the serial it displaced, or 0. */
export const NO_EFFECT = -1

interface Batch {
  changes: Change[]
  characters: number
  /** Made as soon as the batch is full, so that the file does not wait for it. */
  json?: string
  effects: Promise<Float64Array>
}

export function settlement(serial: number, { next, failure }: Progress): Change {
  if (failure === undefined) return { settle: { serial, next } }
  const { id, attempts, failedAt, error, damaged } = failure
  return { settle: { serial, next, failure: { id, attempts, failedAt, error, damaged } } }
}

/** Counts the only part of a change that can be large. */
function payloadLength(change: Change): number {
  if ('add' in change) return change.add.payload?.length ?? 0
  if ('replace' in change) return change.replace.job.payload?.length ?? 0
  return 'retry' in change ? (change.retry.job.payload?.length ?? 0) : 0
}

function explain(lead: string, file: string, cause: unknown): Error {
  return new Error(`${lead} ${file}: ${(cause as Error).message}`, { cause })
}

/** The SQLite file. Calls take effect in order, and changes made meanwhile share one commit. */
export class JobFile {
  readonly #turns = new Turns()
  #gathering: Batch | undefined

  /** Virtual time on `clock` waits for every call. */
  static async open(
    file: string,
    { readOnly = false, clock }: { readOnly?: boolean; clock?: Clock },
  ): Promise<JobFile> {
    try {
      const place = file === IN_MEMORY ? undefined : path.resolve(file)
      if (place && !readOnly) mkdirSync(path.dirname(place), { recursive: true })
      return new JobFile(file, await addon().openJobFile(place, readOnly), clock)
    } catch (cause) {
      throw explain('Cannot open', file, cause)
    }
  }

  private constructor(
    readonly name: string,
    private readonly native: Binding.NativeJobFile,
    private readonly clock: Clock | undefined,
  ) {}

  /** Resolves to the change's effect once it is on disk. */
  async change(change: Change): Promise<number> {
    const batch = (this.#gathering ??= this.#startBatch())
    const index = batch.changes.push(change) - 1
    batch.characters += payloadLength(change)
    if (batch.characters > BATCH_CHARACTERS || index + 1 === BATCH_CHANGES) {
      batch.json = JSON.stringify(batch.changes)
      this.#gathering = undefined
    }
    return (await batch.effects)[index]!
  }

  async timetable(): Promise<Binding.Timetable> {
    return this.#inTurn('Cannot read', async () => this.native.timetable())
  }

  /**
   * The first page of those that are still jobs, in the order given. Later changes may overtake
   * it, so that reading ahead does not split a commit in two.
   */
  async bySerial(serials: number[]): Promise<JobRow[]> {
    return this.#read({ jobsBySerial: serials })
  }

  async jobs(query: JobQuery): Promise<JobRow[]> {
    return this.#readInOrder(query)
  }

  async failures(query: FailureQuery): Promise<FailureRow[]> {
    return this.#readInOrder(query)
  }

  async counts(): Promise<JobCounts> {
    const [pending, running, failed] = await this.#readInOrder<[number, number, number]>('counts')
    return { pending, running, failed }
  }

  async close(): Promise<void> {
    this.#gathering = undefined
    return this.#inTurn('Cannot close', async () => this.native.close())
  }

  #startBatch(): Batch {
    // By then, the jobs that take the slots of those just settled have joined the batch.
    const microtasksDone = new Promise<void>((resolve) => nextTick(resolve))
    const effects = this.#inTurn('Cannot write', async () => {
      await microtasksDone
      if (this.#gathering === batch) this.#gathering = undefined
      return this.native.commit(batch.json ?? JSON.stringify(batch.changes))
    })
    const batch: Batch = { changes: [], characters: 0, effects }
    return batch
  }

  async #readInOrder<Answer>(query: JobQuery | FailureQuery | 'counts'): Promise<Answer> {
    // A later change must not overtake this call by joining an earlier batch.
    this.#gathering = undefined
    return this.#read(query)
  }

  async #read<Answer>(query: object | string): Promise<Answer> {
    const json = await this.#inTurn('Cannot read', async () =>
      this.native.read(JSON.stringify(query)),
    )
    return JSON.parse(json) as Answer
  }

  async #inTurn<T>(lead: string, work: () => Promise<T>): Promise<T> {
    try {
      const result = this.#turns.take(work)
      return await (this.clock?.hold(result) ?? result)
    } catch (cause) {
      throw explain(lead, this.name, cause)
    }
  }
}
