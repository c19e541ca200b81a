import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { PlayerControls } from './controls.js'

export * as media from './index.js'

export default {
  names: ['@ohos.multimedia.media'],
  controls: {
    /** What apps are playing, and how long it lasts. */
    players: PlayerControls,
  },
} satisfies ModuleDeclaration
