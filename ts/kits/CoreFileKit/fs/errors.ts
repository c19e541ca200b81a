import { BusinessError } from '../../../device/business-error.js'
import { Api, type Outputs, type Schemas } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'

const ERRORS: Readonly<Record<string, [number, string]>> = {
  EPERM: [13900001, 'Operation not permitted'],
  ENOENT: [13900002, 'No such file or directory'],
  EIO: [13900005, 'I/O error'],
  EBADF: [13900008, 'Bad file descriptor'],
  EAGAIN: [13900010, 'Try again'],
  ENOMEM: [13900011, 'Out of memory'],
  EACCES: [13900012, 'Permission denied'],
  EBUSY: [13900014, 'Device or resource busy'],
  EEXIST: [13900015, 'File exists'],
  EXDEV: [13900016, 'Cross-device link'],
  ENOTDIR: [13900018, 'Not a directory'],
  EISDIR: [13900019, 'Is a directory'],
  EINVAL: [13900020, 'Invalid argument'],
  EMFILE: [13900022, 'Too many open files'],
  EFBIG: [13900024, 'File too large'],
  ENOSPC: [13900025, 'No space left on device'],
  EROFS: [13900027, 'Read-only file system'],
  ENAMETOOLONG: [13900030, 'File name too long'],
  ENOTEMPTY: [13900032, 'Directory not empty'],
  ELOOP: [13900033, 'Too many symbolic links encountered'],
  ECANCELED: [13900049, 'Operation canceled'],
}
const UNKNOWN: [number, string] = [13900042, 'Unknown error']

/** Apps compare these messages, so they are exactly the platform's. The particulars are the cause. */
export function fileError(code: string, cause: unknown): BusinessError {
  const [number, message] = ERRORS[code] ?? UNKNOWN
  return new BusinessError(number, message, { cause })
}

export const invalid = (reason: string): BusinessError => fileError('EINVAL', reason)

/** Runs work on the host's files, and reports its failure as the platform would. */
export function translating<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (typeof code !== 'string') throw error
    throw fileError(code.startsWith('ERR_') ? 'EINVAL' : code, error)
  }
}

/** Wraps a member that the platform refuses any argument to. */
export const withNoArguments =
  <T>(work: () => T) =>
  (...args: never[]): T => {
    if (args.length > 0) throw invalid('it takes no arguments')
    return work()
  }

export const api = new Api('fs', { argumentError: invalid })

export function fileOperation<const S extends Schemas, Result>(
  member: string,
  schemas: S,
  body: (caller: AppProcess, ...args: Outputs<S>) => Result,
): ReturnType<typeof api.operation<S, Result>> {
  return api.operation(member, schemas, (caller, ...args) =>
    translating(() => body(caller, ...args)),
  )
}
