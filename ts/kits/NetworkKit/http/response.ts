import { type Answer, headerOf } from '../../../system/network/messages.js'
import { HttpDataType } from './enums.js'
import type { PerformanceTiming } from './timing.js'

export type ResponseHeader = Record<string, string | string[]>

export interface HttpResponse {
  result: string | object | ArrayBuffer
  resultType: HttpDataType
  responseCode: number
  header: ResponseHeader
  cookies: string
  performanceTiming: PerformanceTiming
}

/** A response that has come whole. */
export interface Received extends Pick<Answer, 'status' | 'headers'> {
  bytes: Buffer
  cookies: string
}

/** The platform gives a longer body as text, even when an object is expected. */
const MAX_PARSED_BYTES = 65_536
const BINARY_TYPE = /application\/octet-stream|image\//i

export const arrayBufferOf = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer

/** The last value of each header, and every Set-Cookie. */
export function headerObjectOf({ headers }: Pick<Answer, 'headers'>): ResponseHeader {
  const cookies = headers.filter(([name]) => name === 'set-cookie').map(([, value]) => value)
  return { ...Object.fromEntries(headers), ...(cookies.length > 0 && { 'set-cookie': cookies }) }
}

function objectIn(bytes: Buffer): object | undefined {
  if (bytes.length > MAX_PARSED_BYTES) return undefined
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes))
    return typeof value === 'object' && value !== null ? value : undefined
  } catch {
    // What is not JSON is given as it came, and `resultType` says so.
    return undefined
  }
}

export function resultOf(
  received: Received,
  expected?: HttpDataType,
): Pick<HttpResponse, 'result' | 'resultType'> {
  const { bytes } = received
  const parsed = expected === HttpDataType.OBJECT ? objectIn(bytes) : undefined
  if (parsed) return { result: parsed, resultType: HttpDataType.OBJECT }
  const isBinary =
    expected === HttpDataType.ARRAY_BUFFER ||
    (expected !== HttpDataType.STRING && BINARY_TYPE.test(headerOf(received, 'content-type') ?? ''))
  return isBinary
    ? { result: arrayBufferOf(bytes), resultType: HttpDataType.ARRAY_BUFFER }
    : { result: bytes.toString(), resultType: HttpDataType.STRING }
}
