import { BusinessError } from '../../../device/business-error.js'

const ERRORS = {
  unattached: [
    17100001,
    'Init error. The WebviewController must be associated with a Web component.',
  ],
  invalidUrl: [17100002, 'Invalid url.'],
  invalidResource: [17100003, 'Invalid resource path or file type.'],
  invalidCookie: [17100005, 'Invalid cookie value.'],
  cannotListen: [17100006, 'Failed to register a message event for the port.'],
  unknownProxy: [17100008, 'Failed to delete JavaScriptProxy because it does not exist.'],
  cannotPost: [17100010, 'Failed to post messages through the port.'],
  invalidOrigin: [17100011, 'Invalid origin.'],
  wrongType: [17100014, 'The type and value of the message do not match.'],
} as const

export function webError(kind: keyof typeof ERRORS): BusinessError {
  const [code, message] = ERRORS[kind]
  return new BusinessError(code, message)
}

/** From `WebNetErrorList` of @ohos.web.netErrorList. */
const NET_ERRORS = {
  ERR_FAILED: -2,
  ERR_FILE_NOT_FOUND: -6,
  ERR_TIMED_OUT: -7,
  ERR_ACCESS_DENIED: -10,
  ERR_CONNECTION_RESET: -101,
  ERR_CONNECTION_REFUSED: -102,
  ERR_NAME_NOT_RESOLVED: -105,
  ERR_INTERNET_DISCONNECTED: -106,
  ERR_SSL_PROTOCOL_ERROR: -107,
  ERR_CERT_AUTHORITY_INVALID: -202,
  ERR_INVALID_URL: -300,
  ERR_UNKNOWN_URL_SCHEME: -302,
  ERR_TOO_MANY_REDIRECTS: -310,
  ERR_UNSAFE_REDIRECT: -311,
  ERR_CACHE_MISS: -400,
} as const

export type NetErrorName = keyof typeof NET_ERRORS

/** Why a page, or something that it asked for, did not load. */
export class LoadError extends Error {
  readonly code: number

  constructor(name: NetErrorName, options?: ErrorOptions) {
    super(name, options)
    this.code = NET_ERRORS[name]
  }
}
