import type { ModuleDeclaration } from '../modules/declaration.js'
import { AbilityControls } from './controls.js'

export default {
  controls: {
    /** The system's side of UIAbilities. */
    abilities: AbilityControls,
  },
} satisfies ModuleDeclaration
