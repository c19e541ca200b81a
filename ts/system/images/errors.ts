import { isFailure } from '../../addon/errors.js'
import { BusinessError } from '../../device/business-error.js'
import { Api } from '../../device/operation.js'

const CODES = {
  damaged: 62980101,
  tooLarge: 62980106,
  unknownFormat: 62980113,
  invalid: 62980115,
  noExif: 62980123,
  released: 501,
  readOnly: 62980248,
} as const

export const api = new Api('image', { noError: 'undefined' })

export const failure = (kind: keyof typeof CODES, message: string): BusinessError =>
  new BusinessError(CODES[kind], message)

/** The platform reports a bad change to a `PixelMap` with an error that equals its code. */
export const invalidChange = (reason: string): BusinessError =>
  Object.defineProperty(failure('invalid', `Invalid image parameter. ${reason}`), 'valueOf', {
    value: () => CODES.invalid,
  })

function codeFor(error: unknown): number {
  if (isFailure(error, 'ImageTooLarge') || isFailure(error, 'OutOfMemory')) return CODES.tooLarge
  if (isFailure(error, 'ImageFormatUnknown')) return CODES.unknownFormat
  return CODES.damaged
}

/** An error of the addon's, as the platform would report it. */
export function fromAddon(cause: unknown): never {
  const message = `The image cannot be used: ${(cause as Error).message}`
  throw new BusinessError(codeFor(cause), message, { cause })
}

export function translating<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    return fromAddon(error)
  }
}
