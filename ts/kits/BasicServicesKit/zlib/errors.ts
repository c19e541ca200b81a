import { BusinessError } from '../../../device/business-error.js'

export const INVALID_SOURCE = 900001
export const INVALID_DESTINATION = 900002
export const DAMAGED_ARCHIVE = 900003
export const STREAM_ERROR = 17800004
export const DATA_ERROR = 17800005
export const BUFFER_ERROR = 17800007

/** Gives `code` to each failure of `work` that has no platform code yet. */
export function failingWith<Result>(code: number, subject: string, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    if (cause instanceof BusinessError) throw cause
    // The message of a system error would show a path of the host.
    const { syscall, code: name, message } = cause as NodeJS.ErrnoException
    throw new BusinessError(code, `Cannot use ${subject}: ${syscall ? name : message}`, { cause })
  }
}
