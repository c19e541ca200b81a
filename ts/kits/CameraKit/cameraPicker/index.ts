import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { anyContext } from '../../../system/context/origin.js'
import { CameraPosition } from '../camera/index.js'
import { capture, PickerMediaType } from './capture.js'

export * as default from './index.js'
export { PickerMediaType, PickerResult } from './capture.js'

export class PickerProfile {
  cameraPosition = CameraPosition.CAMERA_POSITION_UNSPECIFIED
  saveUri?: string
  /** In seconds. */
  videoDuration?: number
}

const mediaTypes = v.pipe(v.array(v.enum(PickerMediaType)), v.nonEmpty())
const profile = v.object({
  cameraPosition: v.enum(CameraPosition),
  saveUri: v.optional(v.string()),
  videoDuration: v.optional(v.number()),
})

export const pick = new Api('cameraPicker').operation(
  'pick',
  [anyContext, mediaTypes, profile],
  async (caller, _, types, options) => capture(caller, types, options),
).async
