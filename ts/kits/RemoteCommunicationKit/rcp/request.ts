import { parameterError } from '../../../device/business-error.js'
import { URL as PlatformURL } from '../../ArkTS/url/index.js'
import type { Configuration } from './configuration.js'
import type { RequestContent } from './content.js'

export type URLOrString = PlatformURL | string
export type RequestHeaders = Record<string, string | string[] | undefined>
export type RequestCookies = Record<string, string>
export interface DownloadToFile {
  kind: 'file'
  /** A path in the app's sandbox. */
  file: string
}

export type ResponseBodyDestination =
  'array-buffer' | DownloadToFile | ((incomingData: ArrayBuffer) => unknown)

export interface TransferRange {
  from?: number
  to?: number
}

/** axios leaves null or false for a header that is not to be sent. */
const NOT_GIVEN = new Set<unknown>([undefined, null, false])

export class Request {
  readonly id: string = crypto.randomUUID()
  /** A relative one stays text, as it means nothing without a session's base address. */
  url: URLOrString
  destination?: ResponseBodyDestination

  constructor(
    url: URLOrString,
    public method = 'GET',
    public headers?: RequestHeaders,
    public content?: RequestContent,
    public cookies?: RequestCookies,
    public transferRange?: TransferRange | TransferRange[],
    public configuration?: Configuration,
  ) {
    if (typeof url !== 'string' && !URL.canParse(String(url)))
      throw parameterError('The URL of a request must be a string or a URL.')
    this.url = typeof url === 'string' && URL.canParse(url) ? PlatformURL.parseURL(url) : url
  }
}

/** `request` if its URL is absolute, or else a copy whose URL has `baseAddress` in front. */
export function located(request: Request, baseAddress: URLOrString | undefined): Request {
  const relative = String(request.url)
  if (baseAddress === undefined || URL.canParse(relative)) return request
  const base = String(baseAddress)
  const hasPath = relative !== '' && !/^[?#]/.test(relative)
  const located = new Request(
    hasPath ? `${base.replace(/\/$/, '')}/${relative.replace(/^\//, '')}` : base + relative,
  )
  return Object.assign(located, request, { url: located.url })
}

/** What the session and the request say, of which the request wins. Names are in lower case. */
export function headersOf(
  request: Request,
  session: { headers?: RequestHeaders; cookies?: RequestCookies },
): Record<string, string> {
  const cookies = Object.entries({ ...session.cookies, ...request.cookies })
  const ranges = [request.transferRange ?? []]
    .flat()
    .map(({ from = 0, to = '' }) => `${from}-${to}`)
  const headers: Record<string, string> = {}
  for (const given of [session.headers, request.headers]) {
    for (const [name, value] of Object.entries(given ?? {})) {
      const key = name.toLowerCase()
      if (NOT_GIVEN.has(value)) continue
      headers[key] = [value].flat().join(key === 'cookie' ? '; ' : ', ')
    }
  }
  if (cookies.length > 0)
    headers.cookie = [headers.cookie ?? [], cookies.map((pair) => pair.join('='))].flat().join('; ')
  if (ranges.length > 0) headers.range = `bytes=${ranges.join(',')}`
  return headers
}
