export {
  decodePcm,
  encodePcm,
  remix,
  type PcmSpec,
  type RemixOptions,
  type SampleFormat,
} from './pcm.js'
export {
  resample,
  Resampler,
  type LiveResampleOptions,
  type ResampleOptions,
  type ResamplerOptions,
} from './resample.js'
export * from './streams/index.js'
export * from './vad.js'
export { decodeWav, encodeWav, type AudioClip, type EncodeWavOptions } from './wav.js'
