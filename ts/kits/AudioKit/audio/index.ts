import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { AudioCapturer, streamInfo } from './capturer.js'

export * from './enums.js'
export * as default from './index.js'
export type { AudioCapturer }

export const createAudioCapturer = new Api('audio').operation(
  'createAudioCapturer',
  [v.looseObject({ streamInfo })],
  (caller, options) => {
    caller.app.requirePermission('ohos.permission.MICROPHONE')
    return new AudioCapturer(caller, options.streamInfo)
  },
).async
