import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { WorkControls } from './controls.js'
import { panel } from './panel.js'
import { WorkService } from './service.js'
import type { WORK_STATE } from './store.js'

export * as workScheduler from './index.js'

export default {
  names: ['@ohos.resourceschedule.workScheduler'],
  controls: {
    /** The system's side of deferred work. */
    work: WorkControls,
  },
  resume: { state: 'works' satisfies typeof WORK_STATE, service: WorkService },
  forget: (app) => app.device.service(WorkService).clear(app),
  panel,
} satisfies ModuleDeclaration
