import { readFileSync, writeFileSync } from 'node:fs'

import type { App } from '../../../device/app.js'
import { type ErrorKind, rcpError } from './errors.js'

export function readAppFile(app: App, file: string, failure: ErrorKind): Buffer {
  try {
    return readFileSync(app.sandbox.toHost(file))
  } catch (cause) {
    throw rcpError(failure, `${file} cannot be read.`, cause)
  }
}

export function writeAppFile(app: App, file: string, content: Uint8Array): void {
  try {
    writeFileSync(app.sandbox.toHost(file), content)
  } catch (cause) {
    throw rcpError('unwritable', `${file} cannot be written.`, cause)
  }
}
