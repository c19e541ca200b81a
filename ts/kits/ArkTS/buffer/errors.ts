import { BusinessError, parameterError } from '../../../device/business-error.js'

const OUT_OF_RANGE = 10200001
const WRONG_SIZE = 10200009
const READ_ONLY = 10200013

export const outOfRange = (message: string): BusinessError =>
  new BusinessError(OUT_OF_RANGE, message)

export const readOnly = (name: string): BusinessError =>
  new BusinessError(READ_ONLY, `The ${name} of a buffer cannot be set.`)

function translate(error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException
  switch (code) {
    case 'ERR_OUT_OF_RANGE':
    case 'ERR_BUFFER_OUT_OF_BOUNDS':
      return outOfRange(message)
    case 'ERR_INVALID_BUFFER_SIZE':
      return new BusinessError(WRONG_SIZE, message)
    default:
      return error instanceof TypeError ? parameterError(message) : error
  }
}

/** Gives what Node throws the platform's code. */
export function translating<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw translate(error)
  }
}
