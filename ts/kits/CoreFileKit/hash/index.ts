import { createHash as createHostHash } from 'node:crypto'
import * as v from 'valibot'

import { fileOperation } from '../fs/errors.js'
import { pathText, readAll } from '../fs/io.js'

export * as default from './index.js'

export const hash = fileOperation(
  'hash',
  [pathText, v.picklist(['md5', 'sha1', 'sha256'])],
  (caller, target, algorithm) =>
    createHostHash(algorithm).update(readAll(caller, target)).digest('hex').toUpperCase(),
).async
