import type * as BullMQ from 'bullmq'

import type { Entry } from './records.js'
import type { Client, Server } from './server.js'

/**
 * The BullMQ job that sets off one of ours, whose id is its data. It is postponed for each retry
 * and repeat. The ledger is the truth: an alarm that it does not name rings once and is dropped,
 * and one that it names is set again if it is lost.
 */
export type Alarm = BullMQ.Job<string>

export const ALARM_QUEUE = 'alarms'

/** Retries and the failed list are the ledger's business: BullMQ must never give up on an alarm. */
export const UNLIMITED = 2 ** 31 - 1

function alarmOptions({ alarm, wakeAt, job }: Entry): BullMQ.JobsOptions {
  return {
    jobId: alarm,
    // Delayed even when overdue, so that jobs line up by their time and not by their arrival.
    // BullMQ reads a timestamp or a delay of 0 as none.
    timestamp: Math.max(wakeAt - 1, 1),
    delay: 1,
    // To BullMQ, 1 is the most urgent.
    priority: 256 - job.priority,
    removeOnComplete: true,
    // These apply when the ledger cannot be read or written, not when a handler fails.
    attempts: UNLIMITED,
    backoff: 5000,
    stackTraceLimit: 1,
  }
}

/** Sets and removes alarms. */
export class Alarms {
  readonly #queue: BullMQ.Queue<string>

  constructor(server: Server, connection: Client, prefix: string) {
    this.#queue = new server.bullmq.Queue<string>(ALARM_QUEUE, {
      connection,
      prefix,
      // Nothing reads BullMQ's events.
      streams: { events: { maxLen: 100 } },
    }).on('error', server.report)
  }

  async ready(): Promise<void> {
    await this.#queue.waitUntilReady()
  }

  /** Does nothing if the alarm is already set. */
  async set(entry: Entry): Promise<void> {
    await this.#queue.add('', entry.job.id, alarmOptions(entry))
  }

  /** Does nothing if the alarm is ringing. */
  async remove(alarm: string): Promise<void> {
    await this.#queue.remove(alarm)
  }

  async close(): Promise<void> {
    await this.#queue.close()
  }
}
