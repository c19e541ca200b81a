export * as default from './index.js'

export enum CameraPosition {
  CAMERA_POSITION_UNSPECIFIED,
  CAMERA_POSITION_BACK,
  CAMERA_POSITION_FRONT,
  CAMERA_POSITION_FOLD_INNER,
}
