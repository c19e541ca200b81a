import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { CallControls } from './controls.js'
import { panel } from './panel.js'

export * as voipCall from './index.js'

export default {
  names: ['@hms.telephony.voipCall'],
  controls: {
    /** The user's side of calls. With no id, each acts on the newest call that it suits. */
    calls: CallControls,
  },
  panel,
} satisfies ModuleDeclaration
