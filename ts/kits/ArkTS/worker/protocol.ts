export interface WorkerSettings {
  file: string
  name: string
  /** The host's time, if that is virtual. */
  virtualNow: number | undefined
  /** The id of the last global call that was answered. */
  answered: Int32Array
}

export type Command = { kind: 'start' | 'wake' | 'terminate' } | { kind: 'message'; data: unknown }

/** A command, with the host's time and how much of it has passed since the worker was made. */
export type Order = Command & { now: number; uptime: number }

export interface GlobalCall {
  id: number
  instance: string
  method: string
  args: unknown[]
}

export interface Reply {
  kind: 'reply'
  id: number
  failed: boolean
  outcome: unknown
}

export interface Thrown {
  message: string
  filename: string
  lineno: number
  colno: number
  error: unknown
}

export interface Failure {
  thrown: Thrown
  isRejection: boolean
  /** Whether the worker had a handler of its own. */
  wasHeard: boolean
}

export type Report =
  | { kind: 'message'; data: unknown }
  | { kind: 'failure'; failure: Failure }
  | { kind: 'call'; call: GlobalCall }
  /** The uptime of the worker's next timer. */
  | { kind: 'alarm'; uptime: number | undefined }
  /** One order has been carried out, with all that followed from it at that instant. */
  | { kind: 'done' }
  | { kind: 'closed' }
