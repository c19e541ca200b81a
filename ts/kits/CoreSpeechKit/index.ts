export * from './asr/index.js'
export * as speechRecognizer from './speechRecognizer/index.js'
