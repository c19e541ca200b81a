import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { VibratorControls } from './controls.js'
import { VibratorService } from './service.js'

export * as vibrator from './index.js'

export default {
  names: ['@ohos.vibrator'],
  controls: {
    /** What the user has felt. */
    vibrator: VibratorControls,
  },
  forget: ({ device, bundleName }) => device.service(VibratorService).forget(bundleName),
} satisfies ModuleDeclaration
