import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { PasteboardControls } from './controls.js'

export * as pasteboard from './index.js'

export default {
  names: ['@ohos.pasteboard'],
  controls: {
    /** What the user has copied. */
    pasteboard: PasteboardControls,
  },
} satisfies ModuleDeclaration
