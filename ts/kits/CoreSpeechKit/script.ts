import type { SpeechEngine } from '../../speech/index.js'
import type { Transcriber } from './service.js'
import { SAMPLE_RATE } from './utterance.js'

const CHARACTERS_PER_SECOND = 4

/** Hands out a test's transcripts, one for each utterance. */
export class Script implements Transcriber {
  readonly transcripts: string[] = []

  readonly final: SpeechEngine = {
    transcribe: async () => {
      const transcript = this.transcripts.shift()
      if (transcript !== undefined) return Promise.resolve(transcript)
      throw new Error(
        'The script has run out: give device.speech.script a transcript for each utterance.',
      )
    },
  }

  /** Reveals the next transcript at the pace of speech, and leaves it for the final result. */
  readonly intermediate: SpeechEngine = {
    transcribe: async (samples) => {
      const spoken = Math.floor((samples.length / SAMPLE_RATE) * CHARACTERS_PER_SECOND)
      return Promise.resolve([...(this.transcripts[0] ?? '')].slice(0, spoken).join(''))
    },
  }
}
