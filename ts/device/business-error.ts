export const PERMISSION_DENIED = 201
export const NOT_SYSTEM_APP = 202
export const PARAMETER_ERROR = 401
export const NOT_SUPPORTED = 801

/** The error of every kit. */
export class BusinessError<Data = void> extends Error {
  /** Declared as the platform declares it, though a few modules throw the number as a string. */
  code: number
  declare data?: Data

  constructor(code: number, message?: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }

  override get name(): string {
    return 'BusinessError'
  }
}

export function parameterError(reason: string): BusinessError {
  return new BusinessError(PARAMETER_ERROR, `Parameter error. ${reason}`)
}

export function notSupported(reason: string): BusinessError {
  return new BusinessError(NOT_SUPPORTED, `Capability not supported. ${reason}`)
}

/** Turns the error's code into a string, as a few modules of the platform throw it. */
export function withStringCode<Data>(error: BusinessError<Data>): BusinessError<Data> {
  return Object.assign(error, { code: String(error.code) })
}
