import { randomUUID } from 'node:crypto'
import * as host from 'node:util'

import { BusinessError, parameterError } from '../../../device/business-error.js'

export * as default from './index.js'
export { Base64Helper, Base64Helper as Base64, TextDecoder, TextEncoder, Type } from './codecs.js'
export { LRUCache } from './lru-cache.js'

const SYNTAX_ERROR = 10200002

export const format = (template: string, ...args: unknown[]): string =>
  host.format(template, ...args)
export const printf = format
export const generateRandomUUID = (): string => randomUUID()
export const generateRandomBinaryUUID = (): Uint8Array => parseUUID(randomUUID())

export function parseUUID(uuid: string): Uint8Array {
  if (typeof uuid !== 'string') throw parameterError('The UUID must be a string.')
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(uuid))
    throw new BusinessError(SYNTAX_ERROR, `Syntax Error. Invalid uuid string: ${uuid}`)
  return new Uint8Array(Buffer.from(uuid.replaceAll('-', ''), 'hex'))
}

type Callback = (error: unknown, value: unknown) => void

export function promisify(
  original: (...args: never[]) => void,
): (...args: unknown[]) => Promise<unknown> {
  return host.promisify(original as (callback: Callback) => void)
}

export function callbackWrapper(
  original: (...args: never[]) => Promise<unknown>,
): (...args: unknown[]) => void {
  return host.callbackify(original) as (...args: unknown[]) => void
}

/** `new util.types()` gives the tests of type, such as `isDate`. */
export const types = function () {
  return { ...host.types }
} as unknown as new () => typeof host.types
