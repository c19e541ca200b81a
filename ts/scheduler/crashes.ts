import { afterAttempt, DEFAULT_RETRY, type Job, Mark, type Progress, type Tries } from './job.js'
import type { Outcome } from './run.js'

const FIRST_SOLITUDE_MS = 5000
const LONGEST_SOLITUDE_MS = 600_000

/**
 * How long an interrupted job may keep the others waiting. It is short, so that one that hangs
 * does not stop the queue, and doubles, so that one that is slow to crash is still found out.
 */
export function solitudeMs({ attempts }: Tries): number {
  return Math.min(FIRST_SOLITUDE_MS * 2 ** Math.max(attempts - 1, 0), LONGEST_SOLITUDE_MS)
}

/** The failure of a job that was alone when its process died, if it has no attempt left. */
export function afterCrash(job: Job, { attempts, mark }: Tries, now: number): Progress | undefined {
  if (mark !== Mark.alone || attempts < (job.retry ?? DEFAULT_RETRY).attempts) return undefined
  return afterAttempt(job, attempts, now, new Error('The process died while running this job'))
}

/** What becomes of a job whose process lived to see the attempt that followed `before` end. */
export function afterOutcome(job: Job, before: Tries, outcome: Outcome, now: number): Progress {
  const { attempts, mark } = before
  if (outcome === 'cutOff') return { next: { dueAt: job.dueAt, wakeAt: now, attempts } }
  if (outcome === 'done') return afterAttempt(job, attempts + 1, now)
  // The crash of a process that it shared was not its doing, so that attempt is given back.
  const wasBystander = mark !== undefined && mark !== Mark.alone
  return afterAttempt(job, wasBystander ? attempts : attempts + 1, now, outcome)
}
