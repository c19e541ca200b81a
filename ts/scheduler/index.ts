import { RealClock } from '../timers/real-clock.js'
import { openSchedulerOn, type SchedulerOptions } from './open.js'
import type { Scheduler } from './scheduler.js'

export type { CalendarRule } from '../util/calendar/rule.js'
export type { JobCounts } from './engine.js'
export type { RetryPolicy } from './job.js'
export type { ListOptions } from './listing.js'
export type { SchedulerOptions } from './open.js'
export type { JobRequest } from './request.js'
export type { KeepFailed } from './retention.js'
export type { CloseOptions, RunOptions, Scheduler, SchedulerEvents } from './scheduler.js'
export type { CompletedJob, DueJob, FailedJob, JobHandler, PendingJob } from './views.js'

/** Opens the durable jobs kept in a SQLite file, or on a Redis server. */
export async function openScheduler<Payload = unknown>(
  options: SchedulerOptions,
): Promise<Scheduler<Payload>> {
  return openSchedulerOn(new RealClock(), options)
}
