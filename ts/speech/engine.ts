export interface TranscribeOptions {
  /** A BCP 47 tag such as `zh-CN`. A hint: a model of one language ignores it. */
  language?: string
  /** Aborting it rejects the call with the signal's reason. */
  signal?: AbortSignal
}

/** Turns one utterance into text. Any object with this method is an engine. */
export interface SpeechEngine {
  /** `samples` are 16 kHz mono, from -1 to 1. */
  transcribe(samples: Float32Array, options?: TranscribeOptions): Promise<string>
}
