import type { App } from '../../device/app.js'
import type { SpeechEngine } from '../../speech/index.js'

export const NO_ENGINE =
  'No speech engine is set up. Call device.speech.use(engine) with sherpaEngine({ modelDir }) or ' +
  "openAiEngine({ url }) from 'ohkits/speech', where device is defaultDevice() from " +
  "'ohkits/device' or a test device. A test device also has device.speech.script(...transcripts)."

/** Where words come from. */
export interface Transcriber {
  final: SpeechEngine
  /** For an utterance that is still going on. Without it there are no intermediate results. */
  intermediate?: SpeechEngine
}

/** The recognition service that a device's apps share. */
export class SpeechService {
  transcriber: Transcriber | undefined
  /** The sessions under way. */
  readonly sessions = new Set<{ readonly app: App }>()
}
