import type { ModuleDeclaration } from '../modules/declaration.js'
import { NotificationControls } from './controls.js'
import { panel } from './panel.js'
import { NotificationService } from './service.js'

export default {
  controls: {
    /** The user's side of notifications. */
    notifications: NotificationControls,
  },
  forget: ({ device, bundleName }) => device.service(NotificationService).forget(bundleName),
  panel,
} satisfies ModuleDeclaration
