export enum NluError {
  SUCCESS_RESULT = 0,
  NOT_INITIALIZED = 1,
  PARAMETER_ERROR = 2,
  SYSTEM_BUSY = 3,
  SYSTEM_ERROR = 4,
}

export class ResponseResult {
  readonly code: NluError
  readonly message: string
  /** JSON: `{ code, message, pos?: { word, tag }[], entity? }`. */
  readonly responseResult: string

  /** @internal */
  constructor(code: NluError, message: string, findings?: object) {
    this.code = code
    this.message = message
    this.responseResult = JSON.stringify({ code, message, ...findings })
  }

  getCode(): NluError {
    return this.code
  }

  getMessage(): string {
    return this.message
  }

  getResponseResult(): string {
    return this.responseResult
  }
}
