import { randomUUID } from 'node:crypto'

import type { IRedisTransaction, Queue } from 'bullmq'
import type { ChainableCommander, Redis } from 'ioredis'

import type { Engine, EngineOptions, JobCounts, Worker } from '../engine.js'
import type { Failure, Job } from '../job.js'
import { ALARM_QUEUE, alarmOptions } from './alarm.js'
import { Ledger } from './ledger.js'
import { Runner } from './runner.js'
import { Server } from './server.js'

/** BullMQ's view of an ioredis client, whose transactions take the commands of both. */
interface SharedClient {
  multi(): IRedisTransaction & ChainableCommander
}

/** Jobs are kept in a ledger of our own. BullMQ sets them off and shares them among workers. */
class RedisEngine implements Engine {
  readonly #server: Server
  readonly #client: Redis
  readonly #shared: SharedClient
  readonly #prefix: string
  readonly #ledger: Ledger
  readonly #alarms: Queue<string>
  readonly #calls = new Set<Promise<unknown>>()
  #runner: Runner | undefined

  static async open(server: Server, prefix: string): Promise<RedisEngine> {
    const client = await server.connect()
    try {
      await new Ledger(client, prefix).checkFormat()
      const engine = new RedisEngine(server, client, prefix)
      await engine.#alarms.waitUntilReady()
      return engine
    } catch (error) {
      client.disconnect()
      throw server.explain('Cannot open the jobs on', error)
    }
  }

  private constructor(server: Server, client: Redis, prefix: string) {
    this.#server = server
    this.#client = client
    this.#shared = server.bullmq.createIORedisClient(client) as unknown as SharedClient
    this.#prefix = prefix
    this.#ledger = new Ledger(client, prefix)
    this.#alarms = new server.bullmq.Queue<string>(ALARM_QUEUE, {
      connection: client,
      prefix,
      // Nothing reads BullMQ's events.
      streams: { events: { maxLen: 100 } },
    }).on('error', server.report)
  }

  async add(job: Job, replace: boolean): Promise<void> {
    return this.#call('Cannot add the job to', async () => {
      try {
        await this.#put(job, replace)
      } catch (error) {
        if (!String(error).includes('NOSCRIPT')) throw error
        // After SCRIPT FLUSH, ioredis sends a script again only outside a transaction.
        await this.#alarms.add('', job.id, { delay: 1, removeOnComplete: true })
        await this.#put(job, replace)
      }
    })
  }

  async cancel(id: string): Promise<boolean> {
    return this.#call('Cannot cancel the job on', async () => {
      const { found, alarm } = await this.#ledger.remove(id)
      await this.#discard(alarm)
      return found
    })
  }

  async get(id: string): Promise<Job | undefined> {
    return this.#call('Cannot read the job from', async () => (await this.#ledger.get(id))?.job)
  }

  async list(_limit: number, after?: unknown): Promise<Job[]> {
    if (after) return []
    const entries = await this.#call('Cannot list the jobs on', async () => this.#ledger.entries())
    return entries
      .map(({ job }) => job)
      .sort((a, b) => a.dueAt - b.dueAt || b.priority - a.priority)
  }

  async failed(_limit: number, after?: unknown): Promise<Failure[]> {
    if (after) return []
    const all = await this.#call('Cannot list the failures on', async () => this.#ledger.failures())
    return all.sort((a, b) => a.failedAt - b.failedAt)
  }

  now(): number {
    return Date.now()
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
    this.#runner = new Runner(this.#server, this.#prefix, worker)
  }

  async close(graceMs: number): Promise<void> {
    await this.#runner?.stop(graceMs)
    if (this.#client.status === 'ready') await Promise.allSettled(this.#calls)
    await this.#alarms.close()
    this.#client.disconnect()
  }

  /** Stores a job and sets its alarm in one transaction, sent at once to keep calls in order. */
  async #put(job: Job, replace: boolean): Promise<void> {
    const id = randomUUID()
    const alarm = new this.#server.bullmq.Job(this.#alarms, '', job.id, alarmOptions(job), id)
    const entry = { alarm: id, attempts: 0, wakeAt: job.dueAt, job }
    const transaction = this.#shared.multi()
    const queued = this.#alarms.getBackend().addJobToTransaction(transaction, alarm.asJSON(), id)
    this.#ledger.put(transaction, entry, this.#alarms.toKey(id), replace)
    const [, replies] = await Promise.all([queued, transaction.exec()])
    if (replies === null) throw new Error('the transaction was dropped')
    for (const [error] of replies) if (error) throw error
    await this.#discard(replies.at(-1)?.[1] as string | null)
  }

  /** Only saves memory, so the call has succeeded even if this fails or the alarm is ringing. */
  async #discard(alarm: string | null): Promise<void> {
    if (alarm !== null) await this.#alarms.remove(alarm).catch(this.#server.report)
  }

  async #call<Result>(lead: string, work: () => Promise<Result>): Promise<Result> {
    const call = work()
    this.#calls.add(call)
    try {
      return await call
    } catch (error) {
      throw this.#server.explain(lead, error)
    } finally {
      this.#calls.delete(call)
    }
  }
}

export async function openRedisEngine(
  url: string,
  queue: string,
  { onError }: EngineOptions,
): Promise<Engine> {
  // Encoding keeps a name with a colon out of another queue's keys.
  return RedisEngine.open(new Server(url, onError), `ohkits:${encodeURIComponent(queue)}`)
}
