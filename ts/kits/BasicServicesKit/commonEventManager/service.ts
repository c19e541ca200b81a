import type { App } from '../../../device/app.js'
import { Listeners } from '../../../util/listeners.js'

export interface CommonEventPublishData {
  /** Only this app's subscribers get the event. */
  bundleName?: string
  code?: number
  data?: string
  subscriberPermissions?: string[]
  isOrdered?: boolean
  isSticky?: boolean
  parameters?: Record<string, unknown>
}

/** The system service that carries events between apps. */
export class CommonEventService {
  readonly published = new Listeners<[string, CommonEventPublishData, App | undefined]>()

  /** With no publisher, the event is the system's. */
  publish(event: string, options: CommonEventPublishData = {}, publisher?: App): void {
    this.published.emit(event, options, publisher)
  }
}
