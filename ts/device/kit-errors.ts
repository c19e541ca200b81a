import { Listeners } from '../util/listeners.js'

/** How an error reached the app. */
export type Delivery = 'throw' | 'rejection' | 'callback'

export interface KitError {
  /** Such as `reminderAgentManager.publishReminder`. */
  name: string
  delivery: Delivery
  error: unknown
}

/** Tells of each error that a kit call gives an app, whether or not the app goes on to catch it. */
export class KitErrors {
  readonly raised = new Listeners<[KitError]>()
}
