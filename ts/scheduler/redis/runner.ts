import type { Worker } from 'bullmq'
import type { Redis } from 'ioredis'

import type { Worker as JobWorker } from '../engine.js'
import type { Progress } from '../job.js'
import { type Alarm, ALARM_QUEUE, UNLIMITED } from './alarm.js'
import { type Entry, Ledger } from './ledger.js'
import type { Server } from './server.js'
import { settlesWithin } from '../../util/settles-within.js'

/** How long a worker may be silent before its jobs go to another. */
const LEASE_MS = 10_000
/** How long `stop` waits for the server to record what the last handlers did. */
const FAREWELL_MS = 5000

/** Answers alarms: runs the job that each stands for, and records the outcome. */
export class Runner {
  readonly #server: Server
  readonly #deliver: JobWorker
  readonly #client: Redis
  readonly #ledger: Ledger
  readonly #worker: Worker<string>
  #stopping = false

  constructor(server: Server, prefix: string, deliver: JobWorker) {
    this.#server = server
    this.#deliver = deliver
    this.#client = server.connectForWork()
    this.#ledger = new Ledger(this.#client, prefix)
    this.#worker = new server.bullmq.Worker(ALARM_QUEUE, async (alarm) => this.#answer(alarm), {
      connection: this.#client,
      prefix,
      concurrency: deliver.concurrency,
      lockDuration: LEASE_MS,
      lockRenewTime: LEASE_MS / 4,
      maxStalledCount: UNLIMITED,
      stalledInterval: 1000,
      runRetryDelay: 1000,
      // In seconds: the longest an idle worker overlooks a wake-up that went to one now gone.
      drainDelay: 1,
    })
    const report = (error: Error) => {
      if (!this.#stopping) server.report(error)
    }
    this.#worker.on('error', report).on('failed', (_alarm, error) => report(error))
  }

  async stop(graceMs: number): Promise<void> {
    this.#stopping = true
    const closed = this.#worker.close()
    await this.#deliver.stop(graceMs)
    if (this.#client.status === 'ready') await settlesWithin(FAREWELL_MS, closed)
    // BullMQ would wait for ever for a server that is gone.
    this.#client.disconnect()
    await this.#worker.getBackend().close(true)
  }

  /** The ledger changes before the alarm does. After a crash in between, it only rings early. */
  async #answer(alarm: Alarm): Promise<void> {
    const entry = await this.#ledger.get(alarm.data)
    if (entry === undefined || entry.alarm !== alarm.id) return
    if (this.#stopping || entry.wakeAt > Date.now()) return this.#postpone(alarm, entry)

    const settle = async ({ next, failure }: Progress) =>
      this.#ledger.settle(
        entry,
        next && {
          ...entry,
          attempts: next.attempts,
          wakeAt: next.wakeAt,
          job: { ...entry.job, dueAt: next.dueAt },
        },
        failure,
      )
    await this.#deliver.perform({ job: entry.job, tries: entry, record: async () => true, settle })
    return this.#answer(alarm)
  }

  async #postpone(alarm: Alarm, { wakeAt }: Entry): Promise<never> {
    await alarm.moveToDelayed(wakeAt, alarm.token)
    throw new this.#server.bullmq.DelayedError()
  }
}
