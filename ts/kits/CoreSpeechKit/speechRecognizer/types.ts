export interface CreateEngineParams {
  language: string
  /** 0 for online and 1 for offline. Both use the device's engine. */
  online: number
  /** `recognizerMode`: `'short'` (the default) or `'long'`. */
  extraParams?: Record<string, unknown>
}

export interface LanguageQuery {
  sessionId: string
  extraParams?: Record<string, unknown>
}

export interface AudioInfo {
  audioType: string
  sampleRate: number
  soundChannel: number
  sampleBit: number
  extraParams?: Record<string, unknown>
}

export interface StartParams {
  sessionId: string
  audioInfo: AudioInfo
  /** `recognitionMode`, `vadBegin`, `vadEnd`, `maxAudioDuration` and `recognizerOption`. */
  extraParams?: Record<string, unknown>
}

export interface SpeechRecognitionResult {
  /** Whether the sentence is complete. */
  isFinal: boolean
  /** Whether it is the session's last sentence. */
  isLast: boolean
  result: string
}

export interface RecognitionListener {
  onStart?(sessionId: string, eventMessage: string): void
  /** 1 when speech starts and 3 when it ends. */
  onEvent?(sessionId: string, eventCode: number, eventMessage: string): void
  onResult?(sessionId: string, result: SpeechRecognitionResult): void
  onComplete?(sessionId: string, eventMessage: string): void
  onError?(sessionId: string, errorCode: number, errorMessage: string): void
}
