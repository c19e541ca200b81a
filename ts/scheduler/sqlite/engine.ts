import type { Binding } from '../../addon/index.js'
import type { Clock, Timer } from '../../timers/clock.js'
import type { Engine, EngineOptions, JobCounts, Worker } from '../engine.js'
import { type Failure, type Job, type Progress } from '../job.js'
import { Agenda } from './agenda.js'
import { type Change, fromRow, JobFile, NO_EFFECT, type Row, toRow } from './job-file.js'

/** How long to wait before trying again a file that failed, as when the disk is full. */
const RECOVERY_MS = 1000
/** Bounds the memory that payloads take on their way from the file. */
const LARGEST_FETCH = 256

/** The file has the jobs. Memory has only their times, and a job is read when it falls due. */
class SqliteEngine implements Engine {
  readonly #agenda: Agenda
  readonly #running = new Set<Promise<void>>()
  #lastSerial: number
  #deliver: Worker | undefined
  #concurrency = 0
  #isFetching = false
  #isClosed = false
  #alarm: { at: number; timer: Timer } | undefined

  constructor(
    private readonly file: JobFile,
    private readonly clock: Clock,
    private readonly onError: (error: Error) => void,
    timetable: Binding.Timetable,
  ) {
    this.#agenda = new Agenda(clock.now(), timetable)
    this.#lastSerial = timetable.serials.at(-1) ?? 0
  }

  async add(job: Job, replace: boolean): Promise<void> {
    const row = toRow(job, ++this.#lastSerial)
    const effect = await this.#change(replace ? { replace: row } : { add: row })
    if (effect === NO_EFFECT) return
    this.#agenda.remove(effect)
    this.#plan(row, job.dueAt)
  }

  async cancel(id: string): Promise<boolean> {
    const effect = await this.#change({ cancel: id })
    this.#agenda.remove(effect)
    this.#dispatch()
    return effect !== NO_EFFECT
  }

  async get(id: string): Promise<Job | undefined> {
    const row = await this.file.byId(id)
    return row && fromRow(row)
  }

  async list(_limit: number, after?: unknown): Promise<Job[]> {
    if (after) return []
    return (await this.file.all()).map(fromRow)
  }

  async failed(_limit: number, after?: unknown): Promise<Failure[]> {
    if (after) return []
    return this.file.failures()
  }

  now(): number {
    return this.clock.now()
  }

  async failure(id: string): Promise<Failure | undefined> {
    return (await this.failed(Infinity)).find((failure) => failure.id === id)
  }

  async retry(job: Job): Promise<boolean> {
    const found = await this.cancel(job.id)
    await this.add(job, true)
    return found
  }

  async counts(): Promise<JobCounts> {
    throw new Error('This engine cannot count jobs')
  }

  async prune(): Promise<void> {
    throw new Error('This engine cannot prune failures')
  }

  run(worker: Worker): void {
    this.#deliver = worker
    this.#concurrency = worker.concurrency
    this.#dispatch()
  }

  async close(graceMs: number): Promise<void> {
    const worker = this.#deliver
    this.#deliver = undefined
    this.#setAlarm(undefined)
    await worker?.stop(graceMs)
    await Promise.all(this.#running)
    this.#isClosed = true
    await this.file.close()
  }

  async #change(change: Change): Promise<number> {
    return this.clock.hold(this.file.change(change))
  }

  #plan({ serial, priority }: Pick<Row, 'serial' | 'priority'>, wakeAt: number): void {
    this.#agenda.add(serial, wakeAt, priority)
    if (this.#deliver && wakeAt < (this.#alarm?.at ?? Infinity)) this.#setAlarm(wakeAt)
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

  #dispatch(): void {
    if (this.#deliver === undefined || this.#isFetching) return
    const room = Math.min(this.#concurrency - this.#running.size, LARGEST_FETCH)
    const serials = this.#agenda.take(this.clock.now(), room)
    this.#setAlarm(this.#agenda.nextWake())
    if (serials.length > 0) void this.clock.hold(this.#fetchAndStart(serials))
  }

  async #fetchAndStart(serials: number[]): Promise<void> {
    this.#isFetching = true
    try {
      for (const row of await this.file.bySerial(serials)) this.#start(row)
    } catch (error) {
      for (const serial of serials) this.#agenda.add(serial, this.clock.now() + RECOVERY_MS, 0)
      this.onError(error as Error)
    } finally {
      this.#isFetching = false
      this.#dispatch()
    }
  }

  #start(row: Row): void {
    const deliver = this.#deliver
    if (deliver === undefined) return
    const run: Promise<void> = deliver
      .perform({
        job: fromRow(row),
        tries: { attempts: row.attempts ?? 0 },
        record: async () => true,
        settle: async (progress) => this.#settle(row, progress).then(() => true),
      })
      .then(() => {
        this.#running.delete(run)
        this.#dispatch()
      })
    this.#running.add(run)
  }

  async #settle(row: Row, progress: Progress): Promise<void> {
    if (this.#isClosed) return
    try {
      const effect = await this.#change({ settle: { serial: row.serial, ...progress } })
      if (effect !== NO_EFFECT && progress.next) this.#plan(row, progress.next.wakeAt)
    } catch (error) {
      this.clock.after(RECOVERY_MS, () => void this.#settle(row, progress))
      this.onError(error as Error)
    }
  }
}

export async function openSqliteEngine(
  path: string,
  clock: Clock,
  { onError }: EngineOptions,
): Promise<Engine> {
  const file = await JobFile.open(path)
  try {
    return new SqliteEngine(file, clock, onError, await file.timetable())
  } catch (error) {
    await file.close()
    throw error
  }
}
