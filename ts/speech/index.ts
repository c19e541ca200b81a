export type { SpeechEngine, SpeechStream, TranscribeOptions } from './engine.js'
export { openAiEngine, type OpenAiEngineOptions } from './openai.js'
export { sherpaEngine, type SherpaEngine, type SherpaEngineOptions } from './sherpa/engine.js'
