import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { SpeechControls, TestSpeechControls } from '../controls.js'

export * as speechRecognizer from './index.js'

export default {
  names: ['@hms.ai.speechRecognizer'],
  controls: {
    /** Chooses what turns the device's speech into words. */
    speech: SpeechControls,
  },
  testControls: {
    /** Chooses what turns the device's speech into words, or scripts the words. */
    speech: TestSpeechControls,
  },
} satisfies ModuleDeclaration
