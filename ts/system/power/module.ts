import type { ModuleDeclaration } from '../modules/declaration.js'
import { ScreenPowerControls } from './controls.js'

export default {
  controls: {
    /** Whether the screen is lit. */
    screenPower: ScreenPowerControls,
  },
} satisfies ModuleDeclaration
