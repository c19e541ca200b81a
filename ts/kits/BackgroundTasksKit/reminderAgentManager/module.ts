import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { ReminderControls } from './controls.js'
import { panel } from './panel.js'
import { ReminderService } from './service.js'
import type { REMINDER_JOBS } from './store.js'

export * as reminderAgent from './index.js'
export * as reminderAgentManager from './index.js'

export default {
  names: ['@ohos.reminderAgent', '@ohos.reminderAgentManager'],
  controls: {
    /** The system's side of reminders. One that has rung is among the notifications. */
    reminders: ReminderControls,
  },
  resume: { jobs: 'reminders' satisfies typeof REMINDER_JOBS, service: ReminderService },
  forget: async (app) => app.device.service(ReminderService).cancelAll(app),
  panel,
} satisfies ModuleDeclaration
