import type { ModuleDeclaration } from '../modules/declaration.js'
import { ScreenControls } from './controls.js'

export default {
  testControls: {
    /** The user's eyes and fingers. Each action resolves once the app has reacted. */
    screen: ScreenControls,
  },
} satisfies ModuleDeclaration
