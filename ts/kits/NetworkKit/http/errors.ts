import { BusinessError, PARAMETER_ERROR } from '../../../device/business-error.js'
import { type Failure, NetworkError } from '../../../system/network/errors.js'

const ERRORS = {
  badHeader: [PARAMETER_ERROR, 'Parameter error'],
  badScheme: [2300001, 'Unsupported protocol'],
  badUrl: [2300003, 'Invalid URL format or missing URL'],
  offline: [2300006, 'Failed to resolve the host name'],
  unresolved: [2300006, 'Failed to resolve the host name'],
  unrouted: [2300006, 'Failed to resolve the host name'],
  refused: [2300007, 'Failed to connect to the server'],
  badReply: [2300008, 'Invalid server response'],
  partial: [2300018, 'Transferred a partial file'],
  unwritten: [2300023, 'Failed to write the received data to the disk or application'],
  unreadable: [2300026, 'Failed to open or read local data from the file or application'],
  timeout: [2300028, 'Operation timeout'],
  tooManyRedirects: [2300047, 'The number of redirections reaches the maximum allowed'],
  noReply: [2300052, 'The server returned nothing (no header or data)'],
  interrupted: [2300056, 'Failed to receive data from the peer'],
  clientCertificate: [2300058, 'Local SSL certificate error'],
  cipher: [2300059, 'The specified SSL cipher cannot be used'],
  certificate: [2300060, 'Invalid SSL peer certificate or SSH remote key'],
  badEncoding: [2300061, 'Invalid HTTP encoding format'],
  authority: [2300077, 'The SSL CA certificate does not exist or is inaccessible'],
  pin: [2300090, 'Specified pinned public key did not match'],
  handshake: [2300999, 'Internal error'],
  internal: [2300999, 'Internal error'],
} as const satisfies Record<Failure, unknown> & Record<string, readonly [number, string]>

type Kind = keyof typeof ERRORS

export function httpError(kind: Kind, reason: string, cause?: unknown): BusinessError {
  const [code, summary] = ERRORS[kind]
  const error = new BusinessError(code, `${summary}. ${reason}`, cause ? { cause } : {})
  // Apps log these errors with JSON.stringify.
  return Object.defineProperty(error, 'message', { enumerable: true })
}

/** Gives any failure of `work` the code of `kind`. */
export function failingAs<T>(kind: Kind, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw httpError(kind, (error as Error).message, error)
  }
}

export function asHttpError(error: unknown): BusinessError {
  if (error instanceof BusinessError) return error as BusinessError
  if (!(error instanceof NetworkError)) return httpError('internal', String(error), error)
  if (error.cause instanceof BusinessError) return error.cause as BusinessError
  return httpError(error.failure, error.message, error.cause)
}
