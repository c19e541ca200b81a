import { BusinessError, PARAMETER_ERROR } from '../../../device/business-error.js'
import { type Failure, NetworkError } from '../../../system/network/errors.js'

const ERRORS = {
  badHeader: [PARAMETER_ERROR, 'Parameter error'],
  badScheme: [1007900001, 'Unsupported protocol'],
  badUrl: [1007900003, 'URL using bad/illegal format or missing URL'],
  offline: [1007900006, "Couldn't resolve host name"],
  unresolved: [1007900006, "Couldn't resolve host name"],
  unrouted: [1007900006, "Couldn't resolve host name"],
  refused: [1007900007, "Couldn't connect to server"],
  badReply: [1007900008, 'Weird server reply'],
  partial: [1007900018, 'Transferred a partial file'],
  unwritable: [1007900023, 'Failed writing received data to disk/application'],
  unreadable: [1007900026, 'Failed to open/read local data from file/application'],
  timeout: [1007900028, 'Timeout was reached'],
  tooManyRedirects: [1007900047, 'Number of redirects hit maximum amount'],
  noReply: [1007900052, 'Server returned nothing (no headers, no data)'],
  interrupted: [1007900056, 'Failure when receiving data from the peer'],
  certificate: [1007900060, 'SSL peer certificate or SSH remote key was not OK'],
  badEncoding: [1007900061, 'Unrecognized or bad HTTP Content or Transfer-Encoding'],
  authority: [1007900077, 'Problem with the SSL CA cert'],
  canceled: [1007900992, 'Request is canceled'],
  closed: [1007900993, 'Session is closed'],
  tooManySessions: [1007900994, 'Sessions number reached limit'],
  handshake: [1007900999, 'Internal Error'],
  internal: [1007900999, 'Internal Error'],
} as const satisfies Record<Failure, unknown> & Record<string, readonly [number, string]>

export type ErrorKind = keyof typeof ERRORS

export function rcpError(kind: ErrorKind, reason = '', cause?: unknown): BusinessError<string> {
  const [code, summary] = ERRORS[kind]
  const error = new BusinessError<string>(
    code,
    `${summary}. ${reason}`.trim(),
    cause ? { cause } : {},
  )
  // Apps read the text from `data`.
  return Object.assign(error, { data: error.message })
}

export function asRcpError(error: unknown): unknown {
  if (error instanceof BusinessError) return error
  if (error instanceof NetworkError) return rcpError(error.failure, error.message, error.cause)
  return rcpError('internal', String(error), error)
}
