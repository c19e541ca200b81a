import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { PushCloud } from './cloud.js'
import { PushControls } from './controls.js'
import type { WAITING_STATE } from './waiting.js'

export * as pushService from './index.js'

export default {
  names: ['@hms.core.push.pushService'],
  controls: {
    /** A backend's side of push. */
    push: PushControls,
  },
  resume: { state: 'push-waiting' satisfies typeof WAITING_STATE, service: PushCloud },
  forget: ({ device, bundleName }) => device.service(PushCloud).forget(bundleName),
} satisfies ModuleDeclaration
