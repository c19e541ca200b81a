import type { Panel } from '../../../system/modules/declaration.js'
import { formatLocalTime } from '../../../util/time-zone.js'
import { TIMELINE } from '../timeline.js'
import { ReminderControls } from './controls.js'

export const panel: Panel = {
  ...TIMELINE,
  async cards(device) {
    const reminders = await device.service(ReminderControls).list()
    return reminders.map(({ id, dueAt, isSnoozed, request }) => ({
      title: request.title || `Reminder ${id}`,
      detail: `${isSnoozed ? 'Snoozed until' : 'Rings at'} ${formatLocalTime(dueAt, device.timeZone)}`,
      buttons: [],
    }))
  },
}
