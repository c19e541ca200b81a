import { BusinessError, withStringCode } from '../../device/business-error.js'

export enum ErrorCode {
  CHECK_PARAM_ERROR = 401,
  OS_MMAP_ERROR = 1900001,
  OS_IOCTL_ERROR,
  WRITE_TO_ASHMEM_ERROR,
  READ_FROM_ASHMEM_ERROR,
  ONLY_PROXY_OBJECT_PERMITTED_ERROR,
  ONLY_REMOTE_OBJECT_PERMITTED_ERROR,
  COMMUNICATION_ERROR,
  PROXY_OR_REMOTE_OBJECT_INVALID_ERROR,
  WRITE_DATA_TO_MESSAGE_SEQUENCE_ERROR,
  READ_DATA_FROM_MESSAGE_SEQUENCE_ERROR,
  PARCEL_MEMORY_ALLOC_ERROR,
  CALL_JS_METHOD_ERROR,
  OS_DUP_ERROR,
}

/** What is thrown synchronously here has its code as a string, as on the platform. */
export const failure = (code: number, message: string): BusinessError =>
  withStringCode(new BusinessError(code, message))

export const cannotWrite = (reason: string): BusinessError =>
  failure(
    ErrorCode.WRITE_DATA_TO_MESSAGE_SEQUENCE_ERROR,
    `Failed to write data to the message sequence. ${reason}`,
  )

export const cannotRead = (reason: string): BusinessError =>
  failure(
    ErrorCode.READ_DATA_FROM_MESSAGE_SEQUENCE_ERROR,
    `Failed to read data from the message sequence. ${reason}`,
  )

/** Arguments are checked by hand here, because a schema would cost more than the write it guards. */
export function demand(isRight: boolean, expected: string): asserts isRight {
  if (!isRight) throw failure(ErrorCode.CHECK_PARAM_ERROR, `Parameter error. Expected ${expected}.`)
}

/** What `work` gives, or nothing if it is refused, for the older calls that never throw. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof BusinessError) return undefined
    throw error
  }
}

export const succeeds = (work: () => unknown): boolean => attempt(() => [work()]) !== undefined
