import type { BusinessError } from '../../device/business-error.js'

/** Hears how a run of start-up tasks ended. */
export class StartupListener {
  /** `error` is null when every task completed. */
  onCompleted?(error: BusinessError | null): void
}
