import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { Api } from '../../../device/operation.js'
import { configurationSchema } from './configuration.js'
import { Session, type SessionConfiguration } from './session.js'

export * as default from './index.js'
export type { Configuration, HttpEventsHandler } from './configuration.js'
export { Form, MultipartForm } from './content.js'
export type {
  FormFieldFileValue,
  FormFields,
  MultipartFormFields,
  RequestContent,
} from './content.js'
export { Request } from './request.js'
export type { RequestCookies, RequestHeaders, TransferRange, URLOrString } from './request.js'
export type { Response, ResponseCookie, ResponseHeaders } from './response.js'
export type {
  Interceptor,
  RequestContext,
  RequestHandler,
  Session,
  SessionConfiguration,
} from './session.js'

const api = new Api('rcp')

const sessionSchema = v.object({
  interceptors: v.optional(v.array(v.object({ intercept: v.function() }))),
  requestConfiguration: v.optional(configurationSchema),
  headers: v.optional(v.record(v.string(), v.unknown())),
  cookies: v.optional(v.record(v.string(), v.unknown())),
})

export function createSession(configuration?: SessionConfiguration): Session {
  api.parse('createSession', [v.optional(sessionSchema)], [configuration])
  return new Session(currentProcess(), configuration)
}
