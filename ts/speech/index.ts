export type { SpeechEngine, TranscribeOptions } from './engine.js'
