import type * as BullMQ from 'bullmq'

import type { Job } from '../job.js'

/**
 * The BullMQ job that sets off one of ours, whose id is its data. It is postponed for each retry
 * and repeat, never made anew, so no crash can leave a job without one. An alarm that the ledger
 * does not name is harmless: it rings once and is dropped.
 */
export type Alarm = BullMQ.Job<string>

export const ALARM_QUEUE = 'alarms'

/** Retries and the failed list are the ledger's business: BullMQ must never give up on an alarm. */
export const UNLIMITED = 2 ** 31 - 1

export function alarmOptions({ dueAt, priority }: Job): BullMQ.JobsOptions {
  return {
    // Delayed even when overdue, so that jobs line up by their time and not by their arrival.
    // BullMQ reads a timestamp or a delay of 0 as none.
    timestamp: Math.max(dueAt - 1, 1),
    delay: 1,
    // To BullMQ, 1 is the most urgent.
    priority: 256 - priority,
    removeOnComplete: true,
    // These apply when the ledger cannot be read or written, not when a handler fails.
    attempts: UNLIMITED,
    backoff: 5000,
    stackTraceLimit: 1,
  }
}
