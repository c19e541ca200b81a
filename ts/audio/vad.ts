export {
  detectSpeech,
  VoiceDetector,
  type DetectSpeechOptions,
  type SpeechSegment,
  type VoiceEvent,
} from './vad-detector.js'
export {
  VoiceDetectorStream,
  type SpeechAudio,
  type VoiceDetectorStreamOptions,
} from './vad-stream.js'
