import { createHash } from 'node:crypto'

import type { ChainableCommander, Redis } from 'ioredis'

import type { Failure, Job } from '../job.js'

const FORMAT = 1
const SCAN_BATCH = 1000

/** A job that is still to finish. */
export interface Entry {
  /** The id of the only alarm that may run it. */
  alarm: string
  /** Failed attempts at this occurrence. */
  attempts: number
  /** When to try next: `job.dueAt`, or later for a retry. */
  wakeAt: number
  job: Job
}

/** An entry as it was read, with the means to tell whether it has changed since. */
export interface Snapshot extends Entry {
  digest: string
}

/** The alarm comes first, so that scripts find it without decoding the payload. */
const encode = ({ alarm, attempts, wakeAt, job }: Entry) =>
  JSON.stringify({ alarm, attempts, wakeAt, job })

const PRELUDE = `
local jobs, failures, id = KEYS[1], KEYS[2], ARGV[1]
local old = redis.call('HGET', jobs, id)
local oldAlarm = old and string.match(old, '^{"alarm":"([^"]+)"') or false`

const PUT = `${PRELUDE}
local alarmKey, entry, alarm, replace = KEYS[3], ARGV[2], ARGV[3], ARGV[4]
if redis.call('EXISTS', alarmKey) == 0 then return redis.error_reply('ERR no alarm was set') end
if old and replace == '0' then return alarm end
redis.call('HSET', jobs, id, entry)
return oldAlarm`

const REMOVE = `${PRELUDE}
return { redis.call('HDEL', jobs, id) + redis.call('HDEL', failures, id), oldAlarm }`

const SETTLE = `${PRELUDE}
local digest, entry, failure = ARGV[2], ARGV[3], ARGV[4]
if not old or redis.sha1hex(old) ~= digest then return 0 end
if failure ~= '' then redis.call('HSET', failures, id, failure) end
if entry ~= '' then redis.call('HSET', jobs, id, entry) else redis.call('HDEL', jobs, id) end
return 1`

function decode<Value>(key: string, id: string, text: string): Value {
  try {
    return JSON.parse(text) as Value
  } catch {
    throw new Error(`the record of ${JSON.stringify(id)} in ${key} is damaged; cancel removes it`)
  }
}

/** What jobs there are and how far each has come. Every change is one atomic step. */
export class Ledger {
  readonly #client: Redis
  readonly #format: string
  readonly #jobs: string
  readonly #failures: string

  constructor(client: Redis, prefix: string) {
    this.#client = client
    this.#format = `${prefix}:format`
    this.#jobs = `${prefix}:jobs`
    this.#failures = `${prefix}:failures`
  }

  /** Stamps a new queue with the format, and refuses one in any other. */
  async checkFormat(): Promise<void> {
    // Reading first lets a server that is out of memory be opened, to cancel jobs.
    if (!(await this.#client.exists(this.#format))) await this.#client.setnx(this.#format, FORMAT)
    const found = await this.#client.get(this.#format)
    if (found === String(FORMAT)) return
    const remedy = Number(found) > FORMAT ? 'Upgrade ohkits' : 'Choose another queue'
    throw new Error(`${this.#format} is ${found}, and only format ${FORMAT} is known. ${remedy}`)
  }

  /**
   * Adds to the transaction that sets the entry's alarm, whose key is `alarmKey`. The reply is the
   * alarm left without a job, if any: that of the replaced entry, or the new one if the id is taken.
   */
  put(transaction: ChainableCommander, entry: Entry, alarmKey: string, replace: boolean): void {
    const args = [entry.job.id, encode(entry), entry.alarm, Number(replace)]
    transaction.eval(PUT, 3, this.#jobs, this.#failures, alarmKey, ...args)
  }

  /** Removes the entry and the failure with this id. */
  async remove(id: string): Promise<{ found: boolean; alarm: string | null }> {
    const [count, alarm] = (await this.#eval(REMOVE, id)) as [number, string | null]
    return { found: count > 0, alarm }
  }

  /** Puts `next`, or nothing, in the place of `seen`, unless that has changed. Says if it did. */
  async settle(seen: Snapshot, next?: Entry, failure?: Failure): Promise<boolean> {
    const changes = [next ? encode(next) : '', failure ? JSON.stringify(failure) : '']
    return (await this.#eval(SETTLE, seen.job.id, seen.digest, ...changes)) === 1
  }

  async get(id: string): Promise<Snapshot | undefined> {
    const text = await this.#client.hget(this.#jobs, id)
    if (text === null) return undefined
    const digest = createHash('sha1').update(text).digest('hex')
    return { ...decode<Entry>(this.#jobs, id, text), digest }
  }

  async entries(): Promise<Entry[]> {
    return this.#scan(this.#jobs)
  }

  async failures(): Promise<Failure[]> {
    return this.#scan(this.#failures)
  }

  async #eval(script: string, ...args: string[]): Promise<unknown> {
    return this.#client.eval(script, 2, this.#jobs, this.#failures, ...args)
  }

  /** In batches, so that a long list does not hold up the server. A scan may repeat a field. */
  async #scan<Value>(key: string): Promise<Value[]> {
    const values = new Map<string, Value>()
    let cursor = '0'
    do {
      const [next, pairs] = await this.#client.hscan(key, cursor, 'COUNT', SCAN_BATCH)
      for (let at = 0; at < pairs.length; at += 2) {
        const [id, text] = pairs.slice(at, at + 2) as [string, string]
        values.set(id, decode(key, id, text))
      }
      cursor = next
    } while (cursor !== '0')
    return [...values.values()]
  }
}
