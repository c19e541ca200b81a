import * as v from 'valibot'

import { Api, callable } from '../../../device/operation.js'
import { WebEngine } from './engine.js'

export * as default from './index.js'
export { WebviewController } from './controller.js'
export { WebDownloadDelegate, WebDownloadItem, WebDownloadManager } from './downloads.js'
export { JsMessageExt, WebMessageExt } from './messages.js'
export type { WebMessagePort } from './ports.js'
export { BackForwardCacheOptions, BackForwardCacheSupportedFeatures } from './settings.js'
export { WebCookieManager, WebStorage } from './site-data.js'

export const once = new Api('webview', { throwsStringCodes: true }).operation(
  'once',
  [v.literal('webInited'), callable<() => void>()],
  (caller, _, callback) => {
    caller.local(WebEngine).started.add(() => caller.deliver(callback))
  },
).sync
