import type * as BullMQ from 'bullmq'

import { settlesWithin } from '../../util/settles-within.js'
import type { Worker } from '../engine.js'
import { type Alarm, ALARM_QUEUE, UNLIMITED } from './alarm.js'
import type { Ledger, Ring } from './ledger.js'
import type { Entry } from './records.js'
import { startRoutine } from './routine.js'
import type { Client, Server } from './server.js'

/** How long a worker may be silent before its jobs go to another. */
const LEASE_MS = 10_000
/** How long `stop` waits for the server to record what the last handlers did. */
const FAREWELL_MS = 5000
/** How often to look whether a running job was cancelled, or a replaced one has ended. */
const POLL_MS = 200

export interface RunnerParts {
  server: Server
  /** The runner's own connection, which `ledger` uses too. */
  client: Client
  prefix: string
  ledger: Ledger
  worker: Worker
}

/** Answers alarms: hands the job that each stands for to the worker, and records the outcome. */
export class Runner {
  readonly #parts: RunnerParts
  readonly #listener: BullMQ.Worker<string>
  /** The ids of the jobs that the worker has, each with the token of its alarm's lock. */
  readonly #inHand = new Map<string, string>()
  readonly #stopPolling: () => void
  #stopping = false

  constructor(parts: RunnerParts) {
    this.#parts = parts
    const { server, client, prefix, worker } = parts
    const answer = async (alarm: Alarm, token = '') => this.#answer(alarm, token)
    this.#listener = new server.bullmq.Worker(ALARM_QUEUE, answer, {
      connection: client,
      prefix,
      concurrency: worker.concurrency,
      lockDuration: LEASE_MS,
      lockRenewTime: LEASE_MS / 4,
      maxStalledCount: UNLIMITED,
      stalledInterval: 1000,
      runRetryDelay: 1000,
      // In seconds: the longest an idle worker overlooks a wake-up that went to one now gone.
      drainDelay: 1,
      // For an alarm whose key was deleted, and its own options with it.
      removeOnComplete: { count: 0 },
    })
    const report = (error: unknown) => {
      if (!this.#stopping) server.report(error)
    }
    this.#listener.on('error', report).on('failed', (_alarm, error) => report(error))
    this.#stopPolling = startRoutine(POLL_MS, async () => this.#passOnCancels(), report)
  }

  async stop(graceMs: number): Promise<void> {
    const { client, worker } = this.#parts
    this.#stopping = true
    const closed = this.#listener.close()
    await worker.stop(graceMs)
    this.#stopPolling()
    if (client.status === 'ready') await settlesWithin(FAREWELL_MS, closed)
    // BullMQ would wait for ever for a server that is gone.
    client.disconnect()
    await this.#listener.getBackend().close(true)
  }

  /** The ledger changes before the alarm does. After a crash in between, it only rings early. */
  async #answer(alarm: Alarm, token: string): Promise<void> {
    const id: unknown = alarm.data
    if (typeof id !== 'string' || alarm.id === undefined) return
    const ring = await this.#parts.ledger.ring(id, alarm.id, token)
    if (ring === undefined) return

    const { entry, serverTime, isBusy } = ring
    // This process's clock is fast, and would set the alarm off again at once.
    if (entry.wakeAt > serverTime) {
      return this.#postpone(alarm, Date.now() + entry.wakeAt - serverTime)
    }
    if (this.#stopping) return this.#postpone(alarm, entry.wakeAt)
    if (isBusy || this.#inHand.has(id)) return this.#postpone(alarm, Date.now() + POLL_MS)

    const settled = await this.#perform(ring, token)
    // It was cancelled or replaced meanwhile, or the worker is stopping.
    if (settled === undefined) return this.#answer(alarm, token)
    if (settled.next) return this.#postpone(alarm, settled.next.wakeAt)
  }

  async #perform({ entry, tries }: Ring, token: string): Promise<{ next?: Entry } | undefined> {
    const { ledger, worker } = this.#parts
    const { job, alarm } = entry
    let settled: { next?: Entry } | undefined
    this.#inHand.set(job.id, token)
    try {
      await worker.perform({
        job,
        tries,
        record: async (started) => ledger.start(entry, token, started),
        async settle({ next: step, failure }) {
          const next = step && { ...step, alarm, job: { ...job, dueAt: step.dueAt } }
          if (await ledger.settle(entry, token, next, failure)) settled = { next }
          return settled !== undefined
        },
      })
    } finally {
      this.#inHand.delete(job.id)
    }
    return settled
  }

  async #passOnCancels(): Promise<void> {
    const { ledger, worker } = this.#parts
    await Promise.all(
      [...this.#inHand].map(async ([id, token]) => {
        const isCancelled = await ledger.isCancelled(id, token)
        if (isCancelled && this.#inHand.get(id) === token) worker.cancel(id)
      }),
    )
  }

  async #postpone(alarm: Alarm, until: number): Promise<never> {
    await alarm.moveToDelayed(until, alarm.token)
    throw new this.#parts.server.bullmq.DelayedError()
  }
}
