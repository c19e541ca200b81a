import type { PacMap } from './result.js'

export enum AsrError {
  SUCCESS = 0,
  ERROR_AUDIO = 3,
  ERROR_SERVER = 4,
  ERROR_CLIENT = 5,
  ERROR_SPEECH_TIMEOUT = 6,
  ERROR_NO_MATCH = 7,
  ERROR_RECOGNIZER_BUSY = 8,
  ERROR_INVALID_PARAMS = 10,
}

export interface AsrListener {
  onInit?(params: PacMap): void
  onAudioStart?(): void
  /** Each piece of the audio, as 16-bit PCM. */
  onBufferReceived?(buffer: Uint8Array): void
  /** The level in decibels above one step of a 16-bit sample: 0 to about 90. */
  onRmsChanged?(rmsDb: number): void
  onBeginningOfSpeech?(): void
  onIntermediateResults?(results: PacMap): void
  onEndOfSpeech?(): void
  onAudioEnd?(): void
  /** 1 when the audio starts and 3 when it ends. */
  onEvent?(eventType: number, params: PacMap): void
  onResults?(results: PacMap): void
  onError?(error: AsrError, message: string): void
  onEnd?(): void
}
