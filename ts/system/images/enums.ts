export enum PixelMapFormat {
  UNKNOWN,
  ARGB_8888,
  RGB_565,
  RGBA_8888,
  BGRA_8888,
  RGB_888,
  ALPHA_8,
  RGBA_F16,
  NV21,
  NV12,
  RGBA_1010102,
  YCBCR_P010,
  YCRCB_P010,
  ASTC_4x4 = 102,
}
export enum AlphaType {
  UNKNOWN,
  OPAQUE,
  PREMUL,
  UNPREMUL,
}
export enum AntiAliasingLevel {
  NONE,
  LOW,
  MEDIUM,
  HIGH,
}
export enum ScaleMode {
  FIT_TARGET_SIZE,
  CENTER_CROP,
}
export enum DecodingDynamicRange {
  AUTO,
  SDR,
  HDR,
}
export enum ImageFormat {
  YCBCR_422_SP = 1000,
  JPEG = 2000,
}
export enum PropertyKey {
  ORIENTATION = 'Orientation',
  IMAGE_LENGTH = 'ImageLength',
  IMAGE_WIDTH = 'ImageWidth',
}
