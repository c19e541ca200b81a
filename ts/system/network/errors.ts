/** Why a request failed. Each kit gives these its own codes. */
export type Failure =
  | 'badUrl'
  | 'badScheme'
  | 'badHeader'
  | 'offline'
  | 'unrouted'
  | 'unresolved'
  | 'refused'
  | 'handshake'
  | 'certificate'
  | 'timeout'
  | 'noReply'
  | 'badReply'
  | 'badEncoding'
  | 'partial'
  | 'interrupted'
  | 'tooManyRedirects'

export class NetworkError extends Error {
  constructor(
    readonly failure: Failure,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}
