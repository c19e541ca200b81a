import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { Result } from './enums.js'

export interface DataBlob {
  data: Uint8Array
}

export const api = new Api('cryptoFramework')

export const Bytes = v.custom<Uint8Array>(
  (value) => ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === 'Uint8Array',
  'Expected a Uint8Array',
)

/** A `DataBlob` argument, as a copy of its bytes: the app may go on to reuse its buffer. */
export const Blob = v.pipe(
  v.object({ data: Bytes }),
  v.transform(({ data }): Uint8Array => new Uint8Array(data)),
)

export const FilledBlob = v.pipe(
  Blob,
  v.check((data) => data.length > 0, 'Expected at least one byte'),
)

/** Copies, so that an app sees neither a `Buffer` nor the pool behind one. */
export function blobOf(bytes: Uint8Array): DataBlob {
  return { data: new Uint8Array(bytes) }
}

export function operationError(reason: string, options?: ErrorOptions): BusinessError {
  return new BusinessError(
    Result.ERR_CRYPTO_OPERATION,
    `Crypto operation error. ${reason}`,
    options,
  )
}

/** Runs `work`, and reports a library's failure as the platform reports OpenSSL's. */
export function attempt<T>(action: string, work: () => T, failure = operationError): T {
  try {
    return work()
  } catch (cause) {
    if (cause instanceof BusinessError || !(cause instanceof Error)) throw cause
    throw Object.assign(failure(`Cannot ${action}: ${cause.message}`), { cause })
  }
}
