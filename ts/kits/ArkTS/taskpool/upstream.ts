import type { Resources } from '../../../device/resources.js'
import type { LockTable } from '../utils/lock-table.js'

export interface SharedExports {
  values: Record<string, unknown>
  /** The names of the functions that cannot cross, such as concurrent ones. */
  unshared: string[]
}

/** What an app's main thread keeps for all of its threads. */
export interface Host {
  readonly locks: LockTable
  readonly resources: Resources
  /** One export of a platform module. */
  member(specifier: string, name: string): unknown
  /** The exports of a "use shared" module, unless another loader than ours has it. */
  sharedExports(file: string): SharedExports | undefined
}

/** The way from a thread to its app's main thread, where `host` is absent. */
export class Upstream {
  host: Host | undefined
}
