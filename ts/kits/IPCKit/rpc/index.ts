export * as default from './index.js'
export { Ashmem } from '../../../system/ipc/ashmem.js'
export { ErrorCode } from '../../../system/ipc/errors.js'
export { MessageOption } from '../../../system/ipc/message-option.js'
export { MessageParcel, type Sequenceable } from '../../../system/ipc/message-parcel.js'
export { MessageSequence, type Parcelable, TypeCode } from '../../../system/ipc/message-sequence.js'
export {
  type DeathRecipient,
  type IRemoteBroker,
  IRemoteObject,
  RemoteObject,
  RemoteProxy,
  type RequestResult,
} from '../../../system/ipc/remote.js'
export { IPCSkeleton } from './skeleton.js'
