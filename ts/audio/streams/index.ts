export type { DecodeOptions } from './decoder.js'
export { FrameStream, type FrameStreamOptions } from './frames.js'
export {
  DecodeStream,
  EncodePcmStream,
  EncodeWavStream,
  ResampleStream,
  type EncodeStreamOptions,
  type ResampleStreamOptions,
} from './transforms.js'
