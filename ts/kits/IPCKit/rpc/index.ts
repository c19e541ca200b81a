export * as default from './index.js'
export { Ashmem } from './ashmem.js'
export { ErrorCode } from './errors.js'
export { MessageOption } from './message-option.js'
export { MessageParcel, type Sequenceable } from './message-parcel.js'
export { MessageSequence, type Parcelable, TypeCode } from './message-sequence.js'
export {
  type DeathRecipient,
  type IRemoteBroker,
  IRemoteObject,
  RemoteObject,
  RemoteProxy,
  type RequestResult,
} from './remote.js'
export { IPCSkeleton } from './skeleton.js'
