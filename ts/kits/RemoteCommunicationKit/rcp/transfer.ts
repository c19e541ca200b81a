import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { headerOf, type NetworkResponse } from '../../../system/network/messages.js'
import { send } from '../../../system/network/send.js'
import {
  configurationSchema,
  type HttpEventsHandler,
  merged,
  socketOptions,
  SPECIFIER,
} from './configuration.js'
import { encodeContent, MultipartForm } from './content.js'
import { asRcpError, rcpError } from './errors.js'
import { writeAppFile } from './files.js'
import { headersOf, type Request } from './request.js'
import { Response, responseHeaders } from './response.js'
import type { SessionConfiguration } from './session.js'

const DEFAULT_TIMEOUT_MS = 60_000
const DEFAULT_MAX_REDIRECTS = 50

const api = new Api('rcp')
const filePath = v.object({
  kind: v.literal('file'),
  file: v.string(),
  keepLocal: v.optional(v.literal(false)),
})

const arrayBufferOf = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer

/** What comes after the last interceptor: the request itself. */
export async function transfer(
  owner: AppProcess,
  session: SessionConfiguration,
  request: Request,
  signal: AbortSignal,
): Promise<Response> {
  const [own] = api.parse(
    'Request.configuration',
    [configurationSchema],
    [request.configuration ?? {}],
  )
  const configuration = merged(session.requestConfiguration, own)
  const {
    autoRedirect = true,
    maxAutoRedirects = DEFAULT_MAX_REDIRECTS,
    timeout,
  } = configuration.transfer ?? {}
  const events = configuration.tracing?.httpEventsHandler ?? {}
  if (typeof request.destination === 'object' && !v.is(filePath, request.destination))
    notBuilt(
      'a folder, open or kept file, stream or queue as the destination of an rcp request',
      SPECIFIER,
    )

  try {
    const { body, contentType } = await encodeContent(owner.app, request.content)
    const headers = headersOf(request, session)
    // Only the encoder knows a multipart form's boundary.
    if (contentType && (request.content instanceof MultipartForm || !headers['content-type']))
      headers['content-type'] = contentType
    const answer = await send(owner, {
      url: String(request.url),
      method: request.method,
      headers,
      body,
      timeoutMs: timeout?.transferMs ?? DEFAULT_TIMEOUT_MS,
      connectTimeoutMs: timeout?.connectMs ?? DEFAULT_TIMEOUT_MS,
      maxRedirects: autoRedirect ? maxAutoRedirects : 0,
      signal,
      socketOptions: () => socketOptions(owner.app, configuration),
      onStep(step) {
        if (step === 'sent' && body)
          owner.deliver(() => events.onUploadProgress?.(body.length, body.length))
      },
    })
    const response = new Response(request, answer, await receive(owner, request, answer, events))
    const validate = configuration.processing?.validateResponse
    if (typeof validate === 'function' && !(await validate(response)))
      throw rcpError('internal', 'validateResponse refused the response.')
    return response
  } catch (error) {
    if (signal.aborted) owner.deliver(() => events.onCanceled?.())
    throw asRcpError(error)
  }
}

/** The body, unless it is empty or the request's destination takes it. */
async function receive(
  owner: AppProcess,
  { destination }: Request,
  answer: NetworkResponse,
  events: HttpEventsHandler,
): Promise<ArrayBuffer | undefined> {
  const total = Number(headerOf(answer, 'content-length') ?? 0)
  const kept = []
  let received = 0
  owner.deliver(() => events.onHeaderReceive?.(responseHeaders(answer)))
  for await (const chunk of answer.body) {
    received += chunk.length
    if (typeof destination === 'function') await destination(arrayBufferOf(chunk))
    else kept.push(chunk)
    await events.onDataReceive?.(arrayBufferOf(chunk))
    owner.deliver(() => events.onDownloadProgress?.(total, received))
  }
  const isToFile = typeof destination === 'object'
  if (isToFile) writeAppFile(owner.app, destination.file, Buffer.concat(kept))
  owner.deliver(() => events.onDataEnd?.())
  return kept.length > 0 && !isToFile ? arrayBufferOf(Buffer.concat(kept)) : undefined
}
