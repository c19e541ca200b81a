import { isFailure } from '../addon/errors.js'
import type { JobRequest, PendingJob, Scheduler } from '../scheduler/index.js'
import { Mailbox } from './mailbox.js'

const TAKEOVER_POLL_MS = 500

/** What a device's services ask of their jobs. */
export interface JobAccess<Payload> {
  /** Whether this process runs the jobs, where processes take turns at that. */
  readonly isOwner?: boolean
  add(request: JobRequest<Payload>): Promise<string>
  cancel(id: string): Promise<boolean>
  get(id: string): Promise<PendingJob<Payload> | undefined>
  list(): Promise<PendingJob<Payload>[]>
  close(): Promise<void>
}

type Call<Payload> =
  | { method: 'add'; request: JobRequest<Payload> }
  | { method: 'cancel' | 'get'; id: string }
  | { method: 'list' }

async function perform<Payload>(jobs: JobAccess<Payload>, call: Call<Payload>): Promise<unknown> {
  if (call.method === 'add') return jobs.add(call.request)
  return call.method === 'list' ? jobs.list() : jobs[call.method](call.id)
}

const isInUse = (error: unknown): boolean =>
  isFailure(error, 'JobFileInUse') || (error instanceof Error && isInUse(error.cause))

/**
 * A job file for several processes. The one that has it open runs the jobs, and answers the others
 * through a mailbox. They keep trying to open it, and so one takes over when the owner has gone.
 */
export class SharedJobFile<Payload> implements JobAccess<Payload> {
  readonly #mailbox: Mailbox<Call<Payload>>
  #owned: { jobs: Scheduler<Payload>; stopServing: () => Promise<void> } | undefined
  #standby: NodeJS.Timeout | undefined
  #takingOver: Promise<void> | undefined

  constructor(
    file: string,
    private readonly openScheduler: () => Promise<Scheduler<Payload>>,
    private readonly onError: (error: Error) => void,
  ) {
    this.#mailbox = new Mailbox(`${file}-calls`)
  }

  get isOwner(): boolean {
    return this.#owned !== undefined
  }

  async open(): Promise<this> {
    await this.#tryToOwn()
    if (this.isOwner) return this
    let reported: string | undefined
    this.#standby = setInterval(() => {
      this.#takingOver ??= this.#tryToOwn()
        .catch((error: Error) => {
          if (error.message !== reported) this.onError(error)
          reported = error.message
        })
        .finally(() => (this.#takingOver = undefined))
    }, TAKEOVER_POLL_MS).unref()
    return this
  }

  async add(request: JobRequest<Payload>): Promise<string> {
    // With an id, a call that is repeated for a new owner adds one job.
    const id = request.id ?? crypto.randomUUID()
    return this.#call({ method: 'add', request: { ...request, id } })
  }

  async cancel(id: string): Promise<boolean> {
    return this.#call({ method: 'cancel', id })
  }

  async get(id: string): Promise<PendingJob<Payload> | undefined> {
    return this.#call({ method: 'get', id })
  }

  async list(): Promise<PendingJob<Payload>[]> {
    return this.#call({ method: 'list' })
  }

  async close(): Promise<void> {
    clearInterval(this.#standby)
    await this.#takingOver
    await this.#owned?.stopServing()
    await this.#owned?.jobs.close()
  }

  async #call<Result>(call: Call<Payload>): Promise<Result> {
    const result = this.#owned ? perform(this.#owned.jobs, call) : this.#mailbox.ask(call)
    return result as Promise<Result>
  }

  async #tryToOwn(): Promise<void> {
    let jobs: Scheduler<Payload> | undefined
    try {
      const opened = (jobs = await this.openScheduler())
      const stopServing = this.#mailbox.serve(async (call) => perform(opened, call), this.onError)
      this.#owned = { jobs, stopServing }
      clearInterval(this.#standby)
    } catch (error) {
      await jobs?.close()
      if (!isInUse(error)) throw error
    }
  }
}
