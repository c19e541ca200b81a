// The errors that crates/addon/src/error.rs makes.

import { types } from 'node:util'

import type { FailureCode, SqliteDetails } from './binding.js'

type Code = `${FailureCode}`

type Failure<Given extends Code> = Error & { code: Given } & (Given extends 'SqliteFailed'
    ? { sqlite: SqliteDetails }
    : unknown)

/** Whether the addon failed in this way. Neither Node nor the platform has any of its codes. */
export function isFailure<Given extends Code>(
  error: unknown,
  code: Given,
): error is Failure<Given> {
  return types.isNativeError(error) && (error as { code?: unknown }).code === code
}

/** SQLite's result code, without the detail that an extended one adds. */
export const primaryCode = ({ extendedCode }: SqliteDetails): number => extendedCode & 0xff
