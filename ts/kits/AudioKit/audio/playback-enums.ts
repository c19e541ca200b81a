// Playback is not built, but apps name these values while their modules load.

/* eslint-disable @typescript-eslint/no-duplicate-enum-values -- the platform keeps old names */

export enum ContentType {
  CONTENT_TYPE_UNKNOWN = 0,
  CONTENT_TYPE_SPEECH = 1,
  CONTENT_TYPE_MUSIC = 2,
  CONTENT_TYPE_MOVIE = 3,
  CONTENT_TYPE_SONIFICATION = 4,
  CONTENT_TYPE_RINGTONE = 5,
}

export enum StreamUsage {
  STREAM_USAGE_UNKNOWN = 0,
  STREAM_USAGE_MEDIA = 1,
  STREAM_USAGE_MUSIC = 1,
  STREAM_USAGE_VOICE_COMMUNICATION = 2,
  STREAM_USAGE_VOICE_ASSISTANT = 3,
  STREAM_USAGE_ALARM = 4,
  STREAM_USAGE_VOICE_MESSAGE = 5,
  STREAM_USAGE_NOTIFICATION_RINGTONE = 6,
  STREAM_USAGE_RINGTONE = 6,
  STREAM_USAGE_NOTIFICATION = 7,
  STREAM_USAGE_ACCESSIBILITY = 8,
  STREAM_USAGE_MOVIE = 10,
  STREAM_USAGE_GAME = 11,
  STREAM_USAGE_AUDIOBOOK = 12,
  STREAM_USAGE_NAVIGATION = 13,
  STREAM_USAGE_VIDEO_COMMUNICATION = 17,
}

export enum AudioPrivacyType {
  PRIVACY_TYPE_PUBLIC = 0,
  PRIVACY_TYPE_PRIVATE = 1,
}

export enum InterruptMode {
  SHARE_MODE = 0,
  INDEPENDENT_MODE = 1,
}

export enum AudioDataCallbackResult {
  INVALID = -1,
  VALID = 0,
}

export enum AudioVolumeType {
  VOICE_CALL = 0,
  RINGTONE = 2,
  MEDIA = 3,
  ALARM = 4,
  ACCESSIBILITY = 5,
  VOICE_ASSISTANT = 9,
}

export enum AudioRendererRate {
  RENDER_RATE_NORMAL = 0,
  RENDER_RATE_DOUBLE = 1,
  RENDER_RATE_HALF = 2,
}

export enum AudioEffectMode {
  EFFECT_NONE = 0,
  EFFECT_DEFAULT = 1,
}
