import * as v from 'valibot'

import { Api, lenient } from '../../../device/operation.js'
import { HttpResponseCache, ResponseStore } from './cache.js'
import { HttpRequest } from './request.js'

export * as default from './index.js'
export type { HttpResponseCache } from './cache.js'
export * from './enums.js'
export type { HttpRequestOptions, MultiFormData } from './options.js'
export type { DataReceiveProgressInfo, DataSendProgressInfo } from './events.js'
export type { HttpRequest } from './request.js'
export type { HttpResponse } from './response.js'
export type { PerformanceTiming } from './timing.js'

const api = new Api('http')

export const createHttp = api.operation('createHttp', [], (caller) => new HttpRequest(caller)).sync

export const createHttpResponseCache = api.operation(
  'createHttpResponseCache',
  [lenient(v.number())],
  (caller, size) => {
    caller.local(ResponseStore).open(size)
    return new HttpResponseCache(caller)
  },
).sync
