import type { Binding } from '../../addon/index.js'
import type { Clock } from '../../timers/clock.js'
import type { Delivery, Engine, EngineOptions, Worker } from '../engine.js'
import { damaged, type Job } from '../job.js'
import { Agenda } from './agenda.js'
import { Dispatcher } from './dispatcher.js'
import { type Change, JobFile, NO_EFFECT, settlement } from './job-file.js'
import { type JobReader, SqliteReader } from './reader.js'
import { Recovery } from './recovery.js'
import { type JobRow, type NewRow, toJob, toRow } from './rows.js'

/** The file has the jobs. Memory has only their times, and a job is read when it falls due. */
class SqliteEngine extends SqliteReader implements Engine {
  readonly #dispatcher: Dispatcher
  readonly #recovery: Recovery
  #lastSerial: number
  #worker: Worker | undefined
  #performing = 0
  #onIdle: (() => void) | undefined

  constructor(
    file: JobFile,
    private readonly clock: Clock,
    onError: (error: Error) => void,
    timetable: Binding.Timetable,
  ) {
    super(file, onError)
    this.#dispatcher = new Dispatcher(new Agenda(clock.now(), timetable), clock)
    this.#recovery = new Recovery(clock, onError)
    this.#lastSerial = timetable.serials.at(-1) ?? 0
  }

  now(): number {
    return this.clock.now()
  }

  async add(job: Job, replace: boolean): Promise<void> {
    const row = toRow(job, ++this.#lastSerial)
    const change: Change = replace
      ? { replace: { job: row, unlessSame: job.repeat !== undefined } }
      : { add: row }
    this.#planIfStored(row, await this.file.change(change))
  }

  async retry(job: Job, replace: boolean): Promise<boolean> {
    const row = toRow(job, ++this.#lastSerial)
    return this.#planIfStored(row, await this.file.change({ retry: { job: row, replace } }))
  }

  async cancel(id: string): Promise<boolean> {
    const effect = await this.file.change({ cancel: id })
    if (effect > 0) this.#dispatcher.forget(effect)
    return effect !== NO_EFFECT
  }

  async prune(limits: { keep?: number; failedBefore?: number }): Promise<void> {
    await this.file.change({ prune: limits })
  }

  run(worker: Worker): void {
    this.#worker = worker
    this.#dispatcher.start({
      concurrency: worker.concurrency,
      read: async (serials) => this.#readDue(serials),
      deliver: (row, freeSlot) => void this.#perform(worker, row, freeSlot),
      onError: this.onError,
    })
  }

  override async close(graceMs: number): Promise<void> {
    this.#dispatcher.stop()
    await this.#worker?.stop(graceMs)
    this.#recovery.stop()
    if (this.#performing > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve))
    await this.file.close()
  }

  /** If this fails, the job is found to be damaged again when it is next read. */
  protected override async setAside(row: JobRow): Promise<void> {
    try {
      await this.file.change(settlement(row.serial, { failure: damaged(row, this.now()) }))
      this.#dispatcher.forget(row.serial)
    } catch (error) {
      this.onError(error as Error)
    }
  }

  #planIfStored({ serial, dueAt, priority }: NewRow, effect: number): boolean {
    if (effect === NO_EFFECT) return false
    if (effect > 0) this.#dispatcher.forget(effect)
    this.#dispatcher.plan(serial, dueAt, priority)
    return true
  }

  async #readDue(serials: number[]): Promise<JobRow[]> {
    const read = async () => this.file.bySerial(serials)
    return read().catch(async (error: unknown) => this.#recovery.outlast(error, read))
  }

  async #perform(worker: Worker, row: JobRow, freeSlot: () => void): Promise<void> {
    this.#performing++
    try {
      if (row.damage) {
        this.reportDamage(row)
        await this.setAside(row)
      } else await worker.perform(this.#deliveryOf(row, freeSlot))
    } catch (error) {
      this.onError(error as Error)
    }
    freeSlot()
    if (--this.#performing === 0) this.#onIdle?.()
  }

  #deliveryOf(row: JobRow, freeSlot: () => void): Delivery {
    const { serial, priority, attempts, mark } = row
    let latest: Change
    const store = async (change: Change) => {
      latest = change
      try {
        return (await this.file.change(change)) !== NO_EFFECT
      } catch (error) {
        // Only the latest change is tried again, so that an earlier one cannot undo it.
        const again = async () => (change === latest ? this.file.change(change) : NO_EFFECT)
        return (await this.#recovery.outlast(error, again)) !== NO_EFFECT
      }
    }
    return {
      job: toJob(row),
      tries: { attempts, mark },
      record: async (tries) =>
        store({ start: { serial, attempts: tries.attempts, mark: tries.mark } }),
      settle: async (progress) => {
        freeSlot()
        const isStored = await store(settlement(serial, progress))
        if (isStored && progress.next) this.#dispatcher.plan(serial, progress.next.wakeAt, priority)
        return isStored
      },
    }
  }
}

export async function openSqliteEngine(
  path: string,
  clock: Clock,
  { onError }: EngineOptions,
): Promise<Engine> {
  const file = await JobFile.open(path, { clock })
  try {
    return new SqliteEngine(file, clock, onError, await file.timetable())
  } catch (error) {
    await file.close()
    throw error
  }
}

/** Opens a file to read, whether or not a scheduler has it. */
export async function openSqliteReader(
  path: string,
  { onError }: EngineOptions,
): Promise<JobReader> {
  return new SqliteReader(await JobFile.open(path, { readOnly: true }), onError)
}
