import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { compress, decompress, entriesOf, totalSize } from './archives.js'
import { Checksum } from './checksum.js'
import { Zip } from './zip.js'

export type { Checksum } from './checksum.js'
export * as default from './index.js'
export type { Zip } from './zip.js'

const api = new Api('zlib')
const between = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most))
const OPTIONS = v.object({
  level: v.optional(between(-1, 9), -1),
  memLevel: v.optional(between(1, 9), 8),
  strategy: v.optional(between(0, 4), 0),
  parallel: v.optional(between(0, 1)),
})

export type Options = v.InferInput<typeof OPTIONS>

export const compressFile = api.operation(
  'compressFile',
  [v.string(), v.string(), OPTIONS],
  ({ app }, ...args) => compress(app.sandbox, ...args),
).async

export const compressFiles = api.operation(
  'compressFiles',
  [v.array(v.string()), v.string(), OPTIONS],
  ({ app }, ...args) => compress(app.sandbox, ...args),
).async

export const decompressFile = api.operation(
  'decompressFile',
  [v.string(), v.string(), v.nullish(OPTIONS)],
  ({ app }, source, target) => decompress(app.sandbox, source, target),
).async

export const getOriginalSize = api.operation('getOriginalSize', [v.string()], ({ app }, source) =>
  totalSize(entriesOf(app.sandbox, source)),
).async

export const zipFile = compressFile
export const unzipFile = decompressFile

export const { sync: createChecksumSync, async: createChecksum } = api.operation(
  'createChecksum',
  [],
  () => new Checksum(),
)
export const { sync: createZipSync, async: createZip } = api.operation(
  'createZip',
  [],
  () => new Zip(),
)
