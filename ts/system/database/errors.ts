import { isFailure, primaryCode } from '../../addon/errors.js'
import { BusinessError, notSupported, withStringCode } from '../../device/business-error.js'

export const CODES = {
  inner: 14800000,
  invalidArguments: 14800001,
  invalidPath: 14800010,
  corrupted: 14800011,
  noSuchRow: 14800012,
  noSuchColumn: 14800013,
  closed: 14800014,
  busy: 14800015,
  aliasInUse: 14800016,
  configChanged: 14800017,
  notAQuery: 14800019,
  sqlError: 14800021,
  refused: 14800023,
  locked: 14800024,
  outOfMemory: 14800026,
  readOnly: 14800027,
  cannotOpen: 14800030,
  tooBig: 14800031,
  constraint: 14800032,
  mismatch: 14800033,
  invalidGroup: 14801002,
} as const

/** The platform's code for each of SQLite's primary result codes. */
const BY_SQLITE_CODE: Readonly<Record<number, number>> = {
  1: CODES.sqlError,
  3: CODES.refused,
  4: 14800022,
  5: CODES.locked,
  6: 14800025,
  7: CODES.outOfMemory,
  8: CODES.readOnly,
  10: 14800028,
  11: CODES.corrupted,
  13: 14800029,
  14: CODES.cannotOpen,
  18: CODES.tooBig,
  19: CODES.constraint,
  20: CODES.mismatch,
  21: 14800034,
  23: CODES.refused,
  25: CODES.invalidArguments,
  26: CODES.corrupted,
}

const LIMIT_CODES: readonly number[] = [CODES.refused, CODES.outOfMemory, CODES.tooBig]

/** Whether a statement met one of the limits in docs/limits.md. It may well run on a phone. */
export const isBeyondLimits = (error: unknown): boolean =>
  error instanceof BusinessError && LIMIT_CODES.includes(error.code)

export const failure = (kind: keyof typeof CODES, message: string): BusinessError =>
  new BusinessError(CODES[kind], message)

/** With its code as a string, as the platform throws it from a check of arguments or a result set. */
export const stringCoded = (error: BusinessError): BusinessError =>
  withStringCode(new BusinessError(error.code, error.message))

export const alreadyClosed = (): BusinessError =>
  failure('closed', 'The RdbStore or ResultSet is already closed.')

export const storeIsReadOnly = (): BusinessError => notSupported('The store is read-only.')

/** An error of the addon's, as the platform would report it. */
export function fromSqlite(cause: unknown): BusinessError {
  if (isFailure(cause, 'ResourceClosed')) return alreadyClosed()
  if (isFailure(cause, 'OutOfMemory'))
    return new BusinessError(CODES.outOfMemory, `Out of memory: ${cause.message}`, { cause })
  if (!isFailure(cause, 'SqliteFailed'))
    return new BusinessError(CODES.inner, `Inner error. ${String(cause)}`, { cause })
  const code = BY_SQLITE_CODE[primaryCode(cause.sqlite)] ?? CODES.inner
  return new BusinessError(code, `SQLite: ${cause.message}`, { cause })
}
