import type { Failure, Job, Mark } from '../job.js'

type Rules = Pick<Job, 'repeat' | 'retry' | 'timeoutMs'>

/** A job on its way into the file. */
export interface NewRow extends Omit<Job, keyof Rules> {
  serial: number
  /** `Rules` as JSON. */
  rules?: string
}

/** A job as the file has it. */
export interface JobRow extends NewRow {
  attempts: number
  mark?: Mark
  /** It fails its checksum, or is known to be damaged, so it has no rules and no payload. */
  damage?: 'new' | 'known'
}

export type FailureRow = Omit<JobRow, 'priority' | 'mark'> &
  Pick<Failure, 'priority' | 'failedAt' | 'error'>

const parseRules = (rules: string | undefined): Rules =>
  rules === undefined ? {} : (JSON.parse(rules) as Rules)

export function toRow(job: Job, serial: number): NewRow {
  const { id, dueAt, priority, payload, repeat, retry, timeoutMs } = job
  const hasRules = (repeat ?? retry ?? timeoutMs) !== undefined
  const rules = hasRules ? JSON.stringify({ repeat, retry, timeoutMs }) : undefined
  return { serial, id, dueAt, priority, rules, payload }
}

export function toJob({ serial, id, dueAt, priority, payload, rules }: JobRow): Job {
  return { serial, id, dueAt, priority, payload, ...parseRules(rules) }
}

export function toFailure(row: FailureRow): Failure {
  const { serial, id, dueAt, priority, payload, attempts, failedAt, error } = row
  const { retry, timeoutMs } = parseRules(row.rules)
  return { serial, id, dueAt, priority, payload, retry, timeoutMs, attempts, failedAt, error }
}
