import { createHash, randomUUID } from 'node:crypto'

import type { Engine, FailurePosition, JobCounts, JobPosition } from '../engine.js'
import { damaged, type Failure, type Job, type Tries } from '../job.js'
import type { Argument, Keyspace } from './keyspace.js'
import {
  decodeEntry,
  decodeFailure,
  type Entry,
  failurePlace,
  jobPlace,
  PLACE_HEAD,
  timeOfPlace,
} from './records.js'

const FORMAT = 2
const OLDEST_FORMAT = 1
/** The most records that one script goes through, as the server does nothing else meanwhile. */
const BATCH = 500
/** Smaller, because a scan cannot stop at a size and records may be large. */
const SCAN_BATCH = 50

type List = keyof typeof PLACE_HEAD

/** An entry as it was read, with the means to tell whether it has changed since. */
export interface Snapshot extends Entry {
  digest: string
}

/** An attempt that was started and has no outcome yet. */
interface Run extends Required<Tries> {
  alarm: string
  /** What its worker holds the alarm's lock with. */
  token: string
  cancelled?: true
}

/** What an alarm finds when it rings. */
export interface Ring {
  entry: Snapshot
  tries: Tries
  serverTime: number
  /** A living worker still runs the job that this one replaced. */
  isBusy: boolean
}

/** Whether a change was made, and the alarm that is left without a job, if any. */
export interface Change {
  made: boolean
  spareAlarm?: string
}

const digestOf = (record: Buffer) => createHash('sha1').update(record).digest('hex')

function entryArguments({ alarm, attempts, wakeAt, job }: Entry): Argument[] {
  return [JSON.stringify({ alarm, attempts, wakeAt, job }), jobPlace(job), alarm, wakeAt]
}

const failureArguments = (failure: Failure) => [JSON.stringify(failure), failurePlace(failure)]

/** Keeps what is left of a damaged record, for a person to salvage. */
const withRemains = (failure: Failure, record: Buffer) => ({ ...failure, remains: String(record) })

function toChange([made, alarm]: [number, Buffer | null]): Change {
  return { made: made === 1, spareAlarm: alarm?.toString() }
}

/** What jobs there are and how far each has come. Every change is one atomic step. */
export class Ledger {
  readonly #keys: Keyspace
  readonly #now: () => number
  readonly #onError: (error: Error) => void

  constructor(keys: Keyspace, now: () => number, onError: (error: Error) => void) {
    this.#keys = keys
    this.#now = now
    this.#onError = onError
  }

  /**
   * Format 1 lacks only the indexes. The stamp comes last and each record is indexed on its own, so
   * a migration may be cut short, or be made by several processes at once.
   */
  async open(): Promise<void> {
    const found = await this.#keys.text('format')
    if (found !== null && found !== String(FORMAT) && found !== String(OLDEST_FORMAT)) {
      const remedy = Number(found) > FORMAT ? 'Upgrade ohkits' : 'Choose another queue'
      const key = this.#keys.nameOf('format')
      throw new Error(`${key} is ${found}, and only formats up to ${FORMAT} are known. ${remedy}`)
    }
    // Writing nothing lets a server that is out of memory be opened, to cancel jobs.
    if (found === String(FORMAT)) return this.mendIndexes()
    await this.#buildIndexes()
    await this.#keys.run('stamp', FORMAT)
  }

  async mendIndexes(): Promise<void> {
    if ((await this.#keys.run('isIndexed')) === 0) await this.#buildIndexes()
  }

  async put(entry: Entry, how: { replace: boolean; isRetry: boolean }): Promise<Change> {
    const flags = [Number(how.replace), Number(how.isRetry)]
    return toChange(await this.#keys.run('put', entry.job.id, ...entryArguments(entry), ...flags))
  }

  /** Removes the entry and the failure with this id. */
  async remove(id: string): Promise<Change> {
    return toChange(await this.#keys.run('remove', id, randomUUID()))
  }

  async entry(id: string): Promise<Snapshot | undefined> {
    return this.#readEntry(id, await this.#keys.field('jobs', id))
  }

  async failure(id: string): Promise<Failure | undefined> {
    return this.#readFailure(id, await this.#keys.field('failures', id))
  }

  async jobs(limit: number, after?: JobPosition): Promise<Job[]> {
    return this.#page('jobs', limit, after && jobPlace(after), async (id, record) => {
      return (await this.#readEntry(id, record))?.job
    })
  }

  async failures(limit: number, after?: FailurePosition): Promise<Failure[]> {
    return this.#page('failures', limit, after && failurePlace(after), async (id, record) =>
      this.#readFailure(id, record),
    )
  }

  async counts(): Promise<JobCounts> {
    const [pending, running, failed] = await this.#keys.run<[number, number, number]>('count')
    return { pending, running, failed }
  }

  async prune({ keep, failedBefore }: Parameters<Engine['prune']>[0]): Promise<void> {
    const end =
      failedBefore === undefined ? '-' : `(${failurePlace({ failedAt: failedBefore, id: '' })}`
    let removed
    do removed = await this.#keys.run('prune', keep ?? '', end, BATCH)
    while (removed === BATCH)
  }

  /** Gives `undefined` if the alarm is not that of a job. */
  async ring(id: string, alarm: string, token: string): Promise<Ring | undefined> {
    type Reply = [record: Buffer | null, time: number, isBusy: number, run: Buffer | null] | null
    const reply = await this.#keys.run<Reply>('ring', id, alarm, token)
    if (reply === null) return undefined
    const [record, serverTime, isBusy, run] = reply
    const entry = await this.#readEntry(id, record)
    if (entry === undefined) return undefined
    const { attempts, mark }: Tries = run ? (JSON.parse(run.toString()) as Run) : entry
    return { entry, tries: { attempts, mark }, serverTime, isBusy: isBusy === 1 }
  }

  /** Records an attempt at `seen`, unless that has changed. Says if it did. */
  async start(seen: Snapshot, token: string, tries: Required<Tries>): Promise<boolean> {
    const run = JSON.stringify({ ...tries, alarm: seen.alarm, token } satisfies Run)
    return (await this.#keys.run('start', seen.job.id, seen.digest, token, run)) === 1
  }

  /** Ends the run, and puts `next`, or nothing, in the place of `seen` unless that has changed. */
  async settle(seen: Snapshot, token: string, next?: Entry, failure?: Failure): Promise<boolean> {
    const failed = failure ? failureArguments(failure) : ['', '']
    const changes = [...failed, ...(next ? entryArguments(next) : [])]
    return (await this.#keys.run('settle', seen.job.id, seen.digest, token, ...changes)) === 1
  }

  async isCancelled(id: string, token: string): Promise<boolean> {
    const record = await this.#keys.field('runs', id)
    const run = record && (JSON.parse(record.toString()) as Run)
    return run?.token === token && run.cancelled === true
  }

  /**
   * Looks through a batch of the jobs that are more than `slackMs` overdue, for those whose alarm
   * will not ring by this process's clock. `next` is the offset of the batch to follow.
   */
  async silent(offset: number, slackMs: number): Promise<{ ids: string[]; next: number }> {
    const args = [offset, BATCH, slackMs, Date.now()]
    const [looked, ids] = await this.#keys.run<[number, Buffer[]]>('silent', ...args)
    return { ids: ids.map(String), next: looked < BATCH ? 0 : offset + BATCH }
  }

  async #buildIndexes(): Promise<void> {
    for (const list of ['jobs', 'failures'] as const) {
      for await (const batch of this.#keys.scan(list, SCAN_BATCH)) {
        await Promise.all(batch.map(async ([id, record]) => this.#index(list, id, record)))
      }
    }
  }

  /** The record goes back byte for byte, so that a worker which is running it can settle it. */
  async #index(list: List, id: string, record: Buffer): Promise<void> {
    const rewrite = async (...indexed: Argument[]) =>
      this.#keys.run('rewrite', list, id, digestOf(record), record, ...indexed)
    if (list === 'jobs') {
      const entry = await this.#readEntry(id, record)
      if (entry) await rewrite(jobPlace(entry.job), entry.alarm, entry.wakeAt)
    } else {
      const failure = await this.#readFailure(id, record)
      if (failure) await rewrite(failurePlace(failure))
    }
  }

  async #page<Item>(
    list: List,
    limit: number,
    after: string | undefined,
    read: (id: string, record: Buffer | null) => Promise<Item | undefined>,
  ): Promise<Item[]> {
    const from = after === undefined ? '-' : `(${after}`
    type Reply = [place: Buffer, record: Buffer | null][]
    const rows = await this.#keys.run<Reply>('page', list, from, Math.min(limit, BATCH))
    const items = await Promise.all(
      rows.map(async ([place, record]) => read(String(place).slice(PLACE_HEAD[list]), record)),
    )
    const sound = items.filter((item) => item !== undefined)
    const last = rows.at(-1)
    return sound.length === 0 && last ? this.#page(list, limit, String(last[0]), read) : sound
  }

  async #readEntry(id: string, record: Buffer | null): Promise<Snapshot | undefined> {
    if (record === null) return undefined
    const digest = digestOf(record)
    const entry = decodeEntry(id, record)
    if (entry) return { ...entry, digest }
    const failure = damaged({ id, dueAt: await this.#listedTime('jobs', id) }, this.#now())
    const aside = failureArguments(withRemains(failure, record))
    const isSetAside = await this.#keys.run('settle', id, digest, '', ...aside)
    if (isSetAside === 1) this.#onError(new Error(failure.error))
    return undefined
  }

  async #readFailure(id: string, record: Buffer | null): Promise<Failure | undefined> {
    if (record === null) return undefined
    const sound = decodeFailure(id, record)
    if (sound) return sound
    // It keeps its place, so that paging carries on from there.
    const failedAt = await this.#listedTime('failures', id)
    const failure = damaged({ id, dueAt: failedAt }, failedAt)
    const aside = failureArguments(withRemains(failure, record))
    await this.#keys.run('rewrite', 'failures', id, digestOf(record), ...aside)
    this.#onError(new Error(failure.error))
    return failure
  }

  async #listedTime(list: List, id: string): Promise<number> {
    const place = await this.#keys.field(`${list}:places`, id)
    return place ? timeOfPlace(place.toString()) : this.#now()
  }
}
