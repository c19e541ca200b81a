import type * as BullMQ from 'bullmq'
import type * as IORedis from 'ioredis'

import { loadPeer } from '../../util/optional-peer.js'
import { settlesWithin } from '../../util/settles-within.js'

const FEATURE = 'A scheduler on Redis'
const OPEN_TIMEOUT_MS = 5000
const RECONNECT_MS = 250

const COMMON: IORedis.RedisOptions = {
  retryStrategy: () => RECONNECT_MS,
  // How long a socket that the server does not hang up may keep the process alive.
  disconnectTimeout: 100,
}

/** A caller is waiting, so a call gives up. It is never sent twice: it may have taken effect. */
const FOR_CALLS: IORedis.RedisOptions = {
  lazyConnect: true,
  maxRetriesPerRequest: 20,
  commandTimeout: 10_000,
  autoResendUnfulfilledCommands: false,
}

/** A worker sits out any outage, so that a handler's outcome is recorded in the end. */
const FOR_WORK: IORedis.RedisOptions = { maxRetriesPerRequest: null }

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  // A password with a bare `/`, `?` or `#` would spill into the host, which errors name.
  const spills = url && (!/^\/?\d*$/.test(url.pathname) || /[@#]/.test(url.search + url.hash))
  if (url && /^rediss?:$/.test(url.protocol) && url.hostname !== '' && !spills) return url
  throw new TypeError(
    'options.redis must be a URL like redis://user:password@host:6379/0, ' +
      'with the password percent-encoded',
  )
}

function loadBullMQ(): typeof BullMQ {
  const bullmq = loadPeer<typeof BullMQ>('bullmq', FEATURE)
  if (Object.hasOwn(bullmq, 'RedisQueueBackend')) return bullmq
  throw new Error(`${FEATURE} needs bullmq 6. Upgrade it: npm install bullmq@6`)
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'MaxRetriesPerRequestError') return 'the server cannot be reached'
  // A failed transaction, or a host with several addresses, has its reasons in a list.
  const { previousErrors, errors } = error as { previousErrors?: Error[]; errors?: Error[] }
  return (previousErrors?.[0] ?? errors?.[0] ?? error).message
}

/** The way to one Redis server: the packages, the connections, and errors that are safe to log. */
export class Server {
  readonly bullmq = loadBullMQ()
  readonly #Redis = loadPeer<typeof IORedis>('ioredis', FEATURE).Redis
  readonly #url: URL
  readonly #onError: (error: Error) => void
  #lastReported: string | undefined

  constructor(url: string, onError: (error: Error) => void) {
    this.#url = parseUrl(url)
    this.#onError = onError
  }

  /** Connects for calls, and fails at the first sign of trouble instead of trying again. */
  async connect(): Promise<IORedis.Redis> {
    const client = new this.#Redis(this.#url.href, { ...COMMON, ...FOR_CALLS })
    // Only the event has the reason, and a database that does not exist is not even fatal.
    const connected = new Promise((resolve, reject) => {
      client.on('error', reject).connect().then(resolve, reject)
    })
    try {
      if (!(await settlesWithin(OPEN_TIMEOUT_MS, connected))) {
        throw new Error(`no answer in ${OPEN_TIMEOUT_MS} ms`)
      }
      await connected
    } catch (error) {
      client.disconnect()
      throw this.explain('Cannot connect to', error)
    }
    return this.#watch(client)
  }

  connectForWork(): IORedis.Redis {
    return this.#watch(new this.#Redis(this.#url.href, { ...COMMON, ...FOR_WORK }))
  }

  /** The original is not kept as the cause: ioredis attaches the command, password and all. */
  explain(lead: string, error: unknown): Error {
    return new Error(`${lead} Redis at ${this.#url.host}: ${reasonOf(error)}`)
  }

  /** Tells of trouble once, however many connections meet it and however often they retry. */
  readonly report = (error: unknown): void => {
    const explained = this.explain('Trouble with', error)
    if (explained.message === this.#lastReported) return
    this.#lastReported = explained.message
    this.#onError(explained)
  }

  #watch(client: IORedis.Redis): IORedis.Redis {
    return client.on('error', this.report).on('ready', () => (this.#lastReported = undefined))
  }
}
