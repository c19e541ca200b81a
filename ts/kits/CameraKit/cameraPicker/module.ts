import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { cameraApp, CameraControls } from './capture.js'

export * as cameraPicker from './index.js'

export default {
  names: ['@ohos.multimedia.cameraPicker'],
  controls: {
    /** What the user does in the system's camera, whether it is open now or next. */
    camera: CameraControls,
  },
  wants: [cameraApp],
} satisfies ModuleDeclaration
