import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { KeyboardControls } from './controls.js'

export * as inputMethod from './index.js'

export default {
  names: ['@ohos.inputMethod'],
  controls: {
    /** The soft keyboard. */
    keyboard: KeyboardControls,
  },
} satisfies ModuleDeclaration
