export {
  detectSpeech,
  VoiceDetector,
  type DetectSpeechOptions,
  type SpeechSegment,
  type VoiceEvent,
} from './vad-detector.js'
