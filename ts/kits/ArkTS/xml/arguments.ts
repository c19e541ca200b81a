import { isArrayBuffer, isDataView } from 'node:util/types'
import * as v from 'valibot'

export const UTF_8 = v.nullish(v.pipe(v.string(), v.regex(/^utf-8$/i, 'Expected utf-8')), 'utf-8')

/** A view of the caller's own memory. */
export const BYTES = v.pipe(
  v.custom<ArrayBuffer | DataView>(
    (value) => isArrayBuffer(value) || isDataView(value),
    'Expected an ArrayBuffer or a DataView',
  ),
  v.transform((value) =>
    ArrayBuffer.isView(value)
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
      : Buffer.from(value),
  ),
)
