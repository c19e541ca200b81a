import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { ShareControls } from './controls.js'

export * as systemShare from './index.js'

export default {
  names: ['@hms.collaboration.systemShare'],
  controls: {
    /** What apps have shared, and the share panel. */
    share: ShareControls,
  },
} satisfies ModuleDeclaration
