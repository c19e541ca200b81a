export enum AudioState {
  STATE_INVALID = -1,
  STATE_NEW = 0,
  STATE_PREPARED = 1,
  STATE_RUNNING = 2,
  STATE_STOPPED = 3,
  STATE_RELEASED = 4,
  STATE_PAUSED = 5,
}

export enum AudioSampleFormat {
  SAMPLE_FORMAT_U8 = 0,
  SAMPLE_FORMAT_S16LE = 1,
  SAMPLE_FORMAT_S24LE = 2,
  SAMPLE_FORMAT_S32LE = 3,
  SAMPLE_FORMAT_F32LE = 4,
}

export enum AudioChannel {
  CHANNEL_1 = 1,
  CHANNEL_2 = 2,
}

export enum AudioSamplingRate {
  SAMPLE_RATE_8000 = 8000,
  SAMPLE_RATE_16000 = 16000,
  SAMPLE_RATE_44100 = 44100,
  SAMPLE_RATE_48000 = 48000,
}

export enum AudioEncodingType {
  ENCODING_TYPE_RAW = 0,
}

export enum SourceType {
  SOURCE_TYPE_MIC = 0,
}
