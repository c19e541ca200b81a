import type * as BullMQ from 'bullmq'
import type * as IORedis from 'ioredis'

import { loadPeer } from '../../util/optional-peer.js'
import { settlesWithin } from '../../util/settles-within.js'
import type { Address } from './address.js'

const FEATURE = 'A scheduler on Redis'
const OPEN_TIMEOUT_MS = 5000
const RECONNECT_MS = 250
/** Trouble that comes back within this time is the same trouble. */
const EPISODE_MS = 10_000
/** What `reconnectOnError` returns for ioredis to send the command again once it has reconnected. */
const RECONNECT_AND_RESEND = 2

export type Client = IORedis.Redis | IORedis.Cluster

/** A caller is waiting, so a call gives up. */
const FOR_CALLS: IORedis.RedisOptions = { maxRetriesPerRequest: 20 }
/** A worker sits out any outage, so that a handler's outcome is recorded in the end. */
const FOR_WORK: IORedis.RedisOptions = { maxRetriesPerRequest: null }

function loadBullMQ(): typeof BullMQ {
  const bullmq = loadPeer<typeof BullMQ>('bullmq', FEATURE)
  if (Object.hasOwn(bullmq, 'RedisQueueBackend')) return bullmq
  throw new Error(`${FEATURE} needs bullmq 6. Upgrade it: npm install bullmq@6`)
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'MaxRetriesPerRequestError') return 'the server cannot be reached'
  // A host with several addresses has its reasons in a list.
  return error instanceof AggregateError ? reasonOf(error.errors[0]) : error.message
}

/** Redis gives its error codes only as words of the reply. Before version 7, not as the first. */
const isFromReplica = (reply: Error) => /\bREADONLY\b/.test(reply.message)

/** The way to one Redis service: the packages, the connections, and errors that are safe to log. */
export class Server {
  readonly bullmq = loadBullMQ()
  readonly #ioredis = loadPeer<typeof IORedis>('ioredis', FEATURE)
  readonly #address: Address
  readonly #onError: (error: Error) => void
  /** The reasons of recent trouble, each with when it was last met, the latest last. */
  readonly #troubles = new Map<string, number>()
  #isCluster = false

  constructor(address: Address, onError: (error: Error) => void) {
    this.#address = address
    this.#onError = onError
  }

  /** Connects for calls, and fails at the first sign of trouble instead of trying again. */
  async connect(): Promise<Client> {
    const node = await this.#open(this.#create(FOR_CALLS, true))
    if (!this.#isCluster) return node
    node.disconnect()
    return this.#open(this.#create(FOR_CALLS, true))
  }

  /** Known once `connect` has resolved. */
  get isCluster(): boolean {
    return this.#isCluster
  }

  connectForWork(): Client {
    return this.#create(FOR_WORK, false).on('error', this.report)
  }

  /** Gives up a connection that has gone silent, and says what is known of the cause. */
  abandon(client: Client): Error {
    if (client.status === 'ready') client.disconnect(true)
    this.#forgetOldTroubles()
    return new Error([...this.#troubles.keys()].at(-1) ?? 'the server does not answer')
  }

  /** The original is not kept as the cause: ioredis attaches the command, password and all. */
  explain(lead: string, error: unknown): Error {
    return new Error(`${lead} Redis at ${this.#address.label}: ${reasonOf(error)}`)
  }

  /** Tells of trouble once, however many connections meet it and however often they retry. */
  readonly report = (error: unknown): void => {
    this.#forgetOldTroubles()
    const reason = reasonOf(error)
    const isKnown = this.#troubles.delete(reason)
    this.#troubles.set(reason, performance.now())
    if (!isKnown) this.#onError(this.explain('Trouble with', error))
  }

  #forgetOldTroubles(): void {
    for (const [reason, metAt] of this.#troubles) {
      if (performance.now() - metAt < EPISODE_MS) break
      this.#troubles.delete(reason)
    }
  }

  async #open(client: Client): Promise<Client> {
    // Only the event has the reason, and a database that does not exist is not even fatal.
    const greeted = new Promise<string>((resolve, reject) => {
      client.on('error', reject)
      client
        .connect()
        .then(async () => client.info('cluster'))
        .then(resolve, reject)
    })
    try {
      if (!(await settlesWithin(OPEN_TIMEOUT_MS, greeted))) {
        throw new Error(`no answer in ${OPEN_TIMEOUT_MS} ms`)
      }
      this.#isCluster = (await greeted).includes('cluster_enabled:1')
    } catch (error) {
      client.disconnect()
      throw this.explain('Cannot connect to', error)
    }
    return client.on('error', this.report)
  }

  #create(purpose: IORedis.RedisOptions, lazyConnect: boolean): Client {
    const options: IORedis.RedisOptions = {
      ...purpose,
      // How long a socket that the server does not hang up may keep the process alive.
      disconnectTimeout: 100,
      ...this.#address.options,
    }
    if (this.#isCluster) {
      const { host, port, ...redisOptions } = options
      return new this.#ioredis.Cluster([{ host, port }], {
        redisOptions,
        lazyConnect,
        clusterRetryStrategy: () => RECONNECT_MS,
        // Tries are 100 ms apart while a slot moves or a replica takes over.
        maxRedirections: 100,
        slotsRefreshTimeout: OPEN_TIMEOUT_MS,
        // Certificates are made out to names, so a name must not be swapped for its address.
        dnsLookup: (name, found) => found(null, name),
      })
    }
    return new this.#ioredis.Redis({
      ...options,
      lazyConnect,
      retryStrategy: () => RECONNECT_MS,
      sentinelRetryStrategy: () => RECONNECT_MS,
      // The primary has been demoted. Its name, or a sentinel, leads to the new one.
      reconnectOnError: (reply) => {
        if (!isFromReplica(reply)) return false
        this.report(new Error('the server is a read-only replica (READONLY)'))
        return RECONNECT_AND_RESEND
      },
    })
  }
}
