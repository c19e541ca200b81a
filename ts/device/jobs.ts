import { existsSync, mkdirSync } from 'node:fs'
import path from 'node:path'

import type { JobHandler, JobRequest, PendingJob } from '../scheduler/index.js'
import type { SchedulerOptions } from '../scheduler/open.js'
import { requireModule } from '../util/require-module.js'
import type { Device, ServiceLifecycle } from './device.js'
import type { JobAccess } from './shared-job-file.js'

const CONCURRENCY = 256

/** Not `import()`: a control may be required meanwhile, and the two have files in common. */
const loadScheduler = () =>
  requireModule<typeof import('../scheduler/open.js')>(
    new URL('../scheduler/open.js', import.meta.url),
  )

const loadSharing = () =>
  requireModule<typeof import('./shared-job-file.js')>(
    new URL('./shared-job-file.js', import.meta.url),
  )

type Opener<Payload> = () => Promise<JobAccess<Payload>>

/** The durable jobs of one kind. It opens at first use, and virtual time waits for every call. */
export class JobQueue<Payload> {
  #opening: Promise<JobAccess<Payload>> | undefined

  constructor(
    private readonly device: Device,
    private readonly open: Opener<Payload>,
  ) {}

  /** Resolves once the job is durable. */
  async add(request: JobRequest<Payload>): Promise<string> {
    return this.#use(async (scheduler) => scheduler.add(request))
  }

  async cancel(id: string): Promise<boolean> {
    return this.#use(async (scheduler) => scheduler.cancel(id))
  }

  async get(id: string): Promise<PendingJob<Payload> | undefined> {
    return this.#use(async (scheduler) => scheduler.get(id))
  }

  /** The jobs still to finish, soonest first. */
  async list(): Promise<PendingJob<Payload>[]> {
    return this.#use(async (scheduler) => scheduler.list())
  }

  /** Whether another process has the job file, and runs its jobs. */
  async isRunElsewhere(): Promise<boolean> {
    return this.#use((scheduler) => scheduler.isOwner === false)
  }

  async close(): Promise<void> {
    const scheduler = await this.#opening?.catch(() => undefined)
    await scheduler?.close()
  }

  async #use<T>(work: (scheduler: JobAccess<Payload>) => T | Promise<T>): Promise<T> {
    this.#opening ??= this.open().catch((error: unknown) => {
      // The cause may pass, as when a server comes back.
      this.#opening = undefined
      throw error
    })
    return this.device.clock.hold(this.#opening.then(work))
  }
}

/**
 * The device's durable jobs. Each kind has a file or a Redis queue of its own, so that no job is
 * ever delivered to a process that has not loaded its handler.
 */
export class DeviceJobs implements ServiceLifecycle {
  readonly #queues: Pick<JobQueue<unknown>, 'close'>[] = []
  readonly #redis: { url: string; prefix: string } | undefined
  #isInMemory = false

  constructor(private readonly device: Device) {
    const { OHKITS_REDIS_URL: url, OHKITS_REDIS_PREFIX: prefix } = process.env
    if (url && device.policies.sharesJobs) this.#redis = { url, prefix: prefix || 'ohkits' }
  }

  /** Whether other machines may add, change and run the same jobs. */
  get isShared(): boolean {
    return this.#redis !== undefined
  }

  /** Spares the disk, for a device whose data ends with it. */
  keepInMemory(): void {
    this.#isInMemory = true
  }

  /** Whether an earlier run may have left jobs of this kind. It opens nothing. */
  mayHave(kind: string): boolean {
    return this.isShared || (!this.#isInMemory && existsSync(this.#fileOf(kind)))
  }

  /**
   * The queue of a kind, for its one service to keep. Once any call has opened it, due jobs go to
   * `handler`, at least once. With no handler nothing runs, and nothing keeps Node alive.
   */
  queue<Payload>(kind: string, handler?: JobHandler<Payload>): JobQueue<Payload> {
    const onError = ({ message }: Error) => this.device.log.warn(kind, message)
    const openScheduler = async () => {
      if (this.device.isClosed) throw new Error('The device is closed.')
      const scheduler = await loadScheduler().openSchedulerOn<Payload>(this.device.clock, {
        ...this.#placeOf(kind),
        onError,
      })
      if (handler) scheduler.run(handler, { concurrency: CONCURRENCY })
      return scheduler
    }
    const queue = new JobQueue<Payload>(this.device, async () =>
      this.device.policies.sharesFiles && !this.isShared
        ? new (loadSharing().SharedJobFile)(this.#fileOf(kind), openScheduler, onError).open()
        : openScheduler(),
    )
    this.#queues.push(queue)
    return queue
  }

  async close(): Promise<void> {
    await Promise.all(this.#queues.map(async (queue) => queue.close()))
  }

  #placeOf(kind: string): SchedulerOptions {
    if (this.#redis) return { redis: this.#redis.url, queue: `${this.#redis.prefix}-${kind}` }
    if (this.#isInMemory) return { path: ':memory:' }
    const file = this.#fileOf(kind)
    mkdirSync(path.dirname(file), { recursive: true })
    return { path: file }
  }

  #fileOf(kind: string): string {
    return path.join(this.device.dataDir, 'jobs', `${kind}.db`)
  }
}
