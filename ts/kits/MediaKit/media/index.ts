import { Api } from '../../../device/operation.js'
import { AVPlayer } from './player.js'

export * as default from './index.js'
export type { AVPlayer } from './player.js'
export type { AVPlayerState } from './service.js'

export const createAVPlayer = new Api('media').operation(
  'createAVPlayer',
  [],
  (caller) => new AVPlayer(caller),
).async
