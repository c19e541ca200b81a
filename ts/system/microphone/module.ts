import type { ModuleDeclaration } from '../modules/declaration.js'
import { Microphone } from './microphone.js'

export default {
  controls: {
    /** What the device's microphone hears. */
    microphone: Microphone,
  },
} satisfies ModuleDeclaration
