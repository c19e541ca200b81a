// Content that needs no network.

import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { unescape } from 'node:querystring'

import { WebResourceResponse } from '../../../arkui/components/web-objects.js'
import { Descriptors } from '../../../device/descriptors.js'
import type { AppProcess } from '../../../device/process.js'
import { isResource, type Resource } from '../../../device/resources.js'
import { type Content, contentOf, headersOf } from './content.js'
import { LoadError } from './errors.js'

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.htm': 'text/html',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.txt': 'text/plain',
  '.xml': 'text/xml',
}

export function urlOf(source: string | Resource): string {
  if (isResource(source)) return `resource://rawfile/${String(source.params?.[0])}`
  // A host with no scheme is taken as http.
  const url = URL.canParse(source) ? source : `http://${source}`
  return URL.canParse(url) ? new URL(url).href : source
}

/** `toHost` finds the file for the URL's path. */
function fileContent(url: URL, toHost: (path: string) => string | undefined): Content {
  try {
    const file = toHost(unescape(url.pathname))
    if (file !== undefined && statSync(file).isFile()) {
      const type = TYPES[path.extname(file).toLowerCase()] ?? 'application/octet-stream'
      return contentOf(url.href, readFileSync(file), type)
    }
  } catch (cause) {
    throw new LoadError('ERR_FILE_NOT_FOUND', { cause })
  }
  throw new LoadError('ERR_FILE_NOT_FOUND')
}

export const rawFileContent = ({ app }: AppProcess, url: URL): Content =>
  fileContent(url, (name) => app.resources.raw(name.slice(1))[0])

export const sandboxContent = ({ app }: AppProcess, url: URL): Content =>
  fileContent(url, (name) => app.sandbox.toHost(name))

/** Node's fetch reads a data URL with no I/O. */
export async function dataContent(url: URL): Promise<Content> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new LoadError('ERR_INVALID_URL', { cause })
  })
  const body = new Uint8Array(await response.arrayBuffer())
  return { ...contentOf(url.href, body), headers: response.headers }
}

function bodyOf(process: AppProcess, response: WebResourceResponse): Uint8Array {
  const data = response.getResponseDataEx() ?? ''
  if (typeof data === 'string') return Buffer.from(data)
  if (typeof data === 'number') return readFileSync(process.local(Descriptors).get(data).hostPath)
  return isResource(data)
    ? rawFileContent(process, new URL(urlOf(data))).body
    : new Uint8Array(data)
}

/** What the app answered in `onInterceptRequest`. */
export async function interceptedContent(
  process: AppProcess,
  url: string,
  response: WebResourceResponse,
): Promise<Content> {
  await WebResourceResponse.whenReady(response)
  const headers = headersOf(
    response.getResponseHeader().map((each) => [each.headerKey, each.headerValue]),
  )
  const isString = typeof response.getResponseDataEx() === 'string'
  const charset = isString ? 'utf-8' : response.getResponseEncoding()
  const type = response.getResponseMimeType()
  if (type) headers.set('content-type', charset ? `${type}; charset=${charset}` : type)
  const status = response.getResponseCode()
  return {
    url,
    status,
    statusText: response.getReasonMessage(),
    headers,
    body: bodyOf(process, response),
  }
}
