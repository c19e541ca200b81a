import { BusinessError, NOT_SYSTEM_APP } from '../../../device/business-error.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { audioApi } from './api.js'
import { AudioCapturer, MICROPHONE_PERMISSION } from './capturer.js'
import { SourceType } from './enums.js'
import { capturerOptions } from './options.js'

export type { AudioCapturer, AudioTimestampInfo, InterruptEvent } from './capturer.js'
export * from './channel-layout.js'
export * from './enums.js'
export * as default from './index.js'
export * from './managers.js'
export type { AudioCapturerInfo, AudioCapturerOptions, AudioStreamInfo } from './options.js'
export * from './playback-enums.js'
export type {
  AudioCapturerChangeInfo,
  AudioCapturerChangeInfoArray,
  AudioDeviceDescriptor,
  AudioDeviceDescriptors,
} from './streams.js'

const SYSTEM_SOURCES = [
  SourceType.SOURCE_TYPE_WAKEUP,
  SourceType.SOURCE_TYPE_VOICE_CALL,
  SourceType.SOURCE_TYPE_VOICE_TRANSCRIPTION,
]

export const createAudioCapturer = audioApi('audio').operation(
  'createAudioCapturer',
  [capturerOptions],
  (caller, options) => {
    const { source } = options.capturerInfo
    if (source === SourceType.SOURCE_TYPE_PLAYBACK_CAPTURE) notBuilt('audio playback capture')
    if (SYSTEM_SOURCES.includes(source) && !caller.app.isSystem) {
      throw new BusinessError(NOT_SYSTEM_APP, `Only a system app may use ${SourceType[source]}.`)
    }
    caller.app.requirePermission(MICROPHONE_PERMISSION)
    return new AudioCapturer(caller, options)
  },
).async
