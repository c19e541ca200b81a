import type { Engine, FailurePosition, JobCounts, JobPosition } from '../engine.js'
import { damaged, type Failure, type Job } from '../job.js'
import type { JobFile } from './job-file.js'
import { type FailureRow, type JobRow, toFailure, toJob } from './rows.js'

export type JobReader = Pick<Engine, 'get' | 'failure' | 'list' | 'failed' | 'counts' | 'close'>

const BEFORE_ALL = Number.MIN_SAFE_INTEGER
const LIST_START: JobPosition = { dueAt: BEFORE_ALL, priority: 0, id: '' }
const FAILED_START: FailurePosition = { failedAt: BEFORE_ALL, id: '' }

/** Looks jobs up in a file. It names those that are damaged, and passes over them. */
export class SqliteReader implements JobReader {
  constructor(
    protected readonly file: JobFile,
    protected readonly onError: (error: Error) => void,
  ) {}

  async get(id: string): Promise<Job | undefined> {
    return (await this.#soundJobs(await this.file.jobs({ job: id })))[0]
  }

  async failure(id: string): Promise<Failure | undefined> {
    const [row] = await this.file.failures({ failure: id })
    return row && this.#toFailure(row)
  }

  async list(limit: number, after = LIST_START): Promise<Job[]> {
    const { dueAt, priority, serial = 0 } = after
    const rows = await this.file.jobs({ jobsAfter: { dueAt, priority, serial, limit } })
    const jobs = await this.#soundJobs(rows)
    return jobs.length === 0 && rows.length > 0 ? this.list(limit, rows.at(-1)) : jobs
  }

  async failed(limit: number, { failedAt, serial = 0 } = FAILED_START): Promise<Failure[]> {
    const rows = await this.file.failures({ failuresAfter: { failedAt, serial, limit } })
    return rows.map((row) => this.#toFailure(row))
  }

  async counts(): Promise<JobCounts> {
    return this.file.counts()
  }

  async close(_graceMs: number): Promise<void> {
    return this.file.close()
  }

  /** Never rejects. */
  protected setAside?(row: JobRow): Promise<void>

  protected reportDamage({ id }: Pick<Job, 'id'>): void {
    this.onError(new Error(`The stored job ${JSON.stringify(id)} is damaged, in ${this.file.name}`))
  }

  async #soundJobs(rows: JobRow[]): Promise<Job[]> {
    const unreadable = rows.filter(({ damage }) => damage)
    for (const row of unreadable) this.reportDamage(row)
    await Promise.all(unreadable.map(async (row) => this.setAside?.(row)))
    return rows.filter(({ damage }) => !damage).map(toJob)
  }

  #toFailure(row: FailureRow): Failure {
    if (row.damage === undefined) return toFailure(row)
    if (row.damage === 'new') this.reportDamage(row)
    return { ...damaged(row, row.failedAt), serial: row.serial }
  }
}
