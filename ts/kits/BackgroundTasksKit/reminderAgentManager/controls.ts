import type { Device } from '../../../device/device.js'
import type { ReminderRequest } from './request.js'
import { ReminderService } from './service.js'

export interface PendingReminder {
  id: number
  bundleName: string
  /** When it rings next, in epoch milliseconds. */
  dueAt: number
  isSnoozed: boolean
  request: ReminderRequest
}

/** The system's side of reminders. One that has rung is among the notifications. */
export class ReminderControls {
  readonly #device: Device

  /** @internal */
  constructor(device: Device) {
    this.#device = device
  }

  /** The reminders of one app or all that have yet to ring, soonest first. */
  async list(bundleName?: string): Promise<PendingReminder[]> {
    const all = await this.#device.service(ReminderService).list(bundleName)
    return all
      .filter(({ hasRung }) => !hasRung)
      .map(({ id, bundleName, dueAt, isSnoozed, request }) => ({
        id,
        bundleName,
        dueAt,
        isSnoozed,
        request,
      }))
  }
}
