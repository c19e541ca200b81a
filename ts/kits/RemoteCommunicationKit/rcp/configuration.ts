import type { RequestOptions } from 'node:https'
import * as v from 'valibot'

import type { App } from '../../../device/app.js'
import { callable, reference } from '../../../device/operation.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { defined } from '../../../util/defined.js'
import { integer } from '../../../util/validate.js'
import { readAppFile } from './files.js'
import type { Response, ResponseHeaders } from './response.js'

export const SPECIFIER = '@hms.collaboration.rcp'

export interface HttpEventsHandler {
  onHeaderReceive?: (headers: ResponseHeaders) => void
  onDataReceive?: (incomingData: ArrayBuffer) => unknown
  onUploadProgress?: (totalSize: number, transferredSize: number) => void
  onDownloadProgress?: (totalSize: number, transferredSize: number) => void
  onDataEnd?: () => void
  onCanceled?: () => void
}

const milliseconds = v.optional(v.pipe(v.number(), v.finite(), v.minValue(0)))

const authority = v.object({
  content: v.optional(v.union([v.string(), v.instance(ArrayBuffer)])),
  filePath: v.optional(v.string()),
})

export const configurationSchema = v.object({
  transfer: v.optional(
    v.object({
      autoRedirect: v.optional(v.boolean()),
      maxAutoRedirects: v.optional(integer(0, 2 ** 31 - 1)),
      timeout: v.optional(v.object({ connectMs: milliseconds, transferMs: milliseconds })),
    }),
  ),
  tracing: v.optional(v.object({ httpEventsHandler: v.optional(reference<HttpEventsHandler>()) })),
  processing: v.optional(
    v.object({
      validateResponse: v.optional(
        v.union([
          v.literal('default'),
          callable<(response: Response) => boolean | Promise<boolean>>(),
        ]),
      ),
    }),
  ),
  security: v.optional(
    v.looseObject({
      remoteValidation: v.optional(
        v.union([v.picklist(['system', 'skip']), v.function(), authority]),
      ),
    }),
  ),
  proxy: v.optional(v.unknown()),
  dns: v.optional(v.record(v.string(), v.unknown())),
})

export type Configuration = v.InferOutput<typeof configurationSchema>

/** The fields that `over` sets, and for the rest those of `base`. */
function overlay<T extends object>(base: T | undefined, over: T | undefined): T {
  return { ...base, ...(over && defined(over)) } as T
}

export function merged(session: Configuration = {}, request: Configuration = {}): Configuration {
  return {
    transfer: {
      ...overlay(session.transfer, request.transfer),
      timeout: overlay(session.transfer?.timeout, request.transfer?.timeout),
    },
    tracing: overlay(session.tracing, request.tracing),
    processing: overlay(session.processing, request.processing),
    security: overlay(session.security, request.security),
    dns: overlay(session.dns, request.dns),
    proxy: request.proxy ?? session.proxy,
  }
}

/** For a real connection, which must not quietly go another way, or less safely, than was asked. */
export function socketOptions(
  app: App,
  { security, proxy, dns = {} }: Configuration,
): RequestOptions {
  const { remoteValidation = 'system', ...others } = security ?? {}
  const [unbuilt] =
    Object.entries({ ...others, ...dns }).find(([, value]) => value && value !== 'system') ?? []
  if (unbuilt) notBuilt(`rcp's setting ${unbuilt}`, SPECIFIER)
  if (typeof proxy === 'object') notBuilt("rcp's setting proxy", SPECIFIER)
  if (typeof remoteValidation === 'function') notBuilt('rcp.ValidationCallback', SPECIFIER)
  if (typeof remoteValidation === 'string')
    return { rejectUnauthorized: remoteValidation !== 'skip' }
  const { content, filePath } = remoteValidation
  if (content) return { ca: typeof content === 'string' ? content : Buffer.from(content) }
  if (filePath) return { ca: readAppFile(app, filePath, 'authority') }
  return notBuilt('rcp.CertificateAuthority without content or filePath', SPECIFIER)
}
