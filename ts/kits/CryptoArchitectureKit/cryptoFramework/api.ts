import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { Api, type Outputs, type Schemas } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Result } from './enums.js'

export interface DataBlob {
  data: Uint8Array
}

/** Unlike most modules, this one refuses arguments that it has no use for. */
class CountingApi extends Api {
  override operation<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    body: (caller: AppProcess, ...args: Outputs<S>) => Result,
  ) {
    const forms = super.operation(member, schemas, body)
    const counting = <Form extends (...args: never[]) => unknown>(form: Form): Form =>
      ((...args: never[]) => {
        const given = typeof args.at(-1) === 'function' ? args.length - 1 : args.length
        if (given > schemas.length)
          throw parameterError(`cryptoFramework.${member} has too many arguments`)
        return form(...args)
      }) as Form
    return { sync: counting(forms.sync), async: counting(forms.async) }
  }
}

export const api: Api = new CountingApi('cryptoFramework')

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
