import * as v from 'valibot'

import { Api, lenient } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { WebEngine } from './engine.js'
import { webError } from './errors.js'
import { profileOf, SavedProfile } from './profile.js'

const api = new Api('webview.WebCookieManager', { throwsStringCodes: true })
const flag = lenient(v.boolean())

/** Apps often give a bare host, or a cookie's domain with its leading dot. */
function siteOf(url: string): string {
  const full = url.includes('://') ? url : `https://${url.replace(/^\./, '')}`
  if (!URL.canParse(full)) throw webError('invalidUrl')
  return full
}

const fetchCookie = api.operation('fetchCookie', [v.string(), flag], (caller, url, incognito) =>
  profileOf(caller, incognito).cookies.header(siteOf(url), { http: true }),
)
const configCookie = api.operation(
  'configCookie',
  [v.string(), v.string(), flag, flag],
  (caller, url, value, incognito, includeHttpOnly) => {
    const { cookies } = profileOf(caller, incognito)
    if (!cookies.set(siteOf(url), value, { http: includeHttpOnly ?? true }))
      throw webError('invalidCookie')
  },
)
const save = api.operation('saveCookie', [], (caller) => caller.local(SavedProfile).save())
const clearAll = api.operation('clearAllCookies', [flag], (caller, incognito) =>
  profileOf(caller, incognito).cookies.clear(),
)
const clearSession = api.operation('clearSessionCookie', [], (caller) =>
  profileOf(caller).cookies.clearSession(),
)

type Policy = 'acceptsCookies' | 'acceptsThirdPartyCookies'

const getter = (name: string, policy: Policy) =>
  api.operation(name, [], (caller) => caller.local(WebEngine)[policy]).sync
const setter = (name: string, policy: Policy) =>
  api.operation(name, [v.boolean()], (caller, accepts) => {
    caller.local(WebEngine)[policy] = accepts
  }).sync

export class WebCookieManager {
  static getCookie = fetchCookie.sync
  static fetchCookieSync = fetchCookie.sync
  static fetchCookie = fetchCookie.async
  static setCookie = configCookie.sync
  static configCookieSync = configCookie.sync
  static configCookie = configCookie.async
  static saveCookieSync = save.sync
  static saveCookieAsync = save.async
  static deleteEntireCookie = clearAll.sync
  static clearAllCookiesSync = clearAll.sync
  static clearAllCookies = clearAll.async
  static deleteSessionCookie = clearSession.sync
  static clearSessionCookieSync = clearSession.sync
  static clearSessionCookie = clearSession.async
  static isCookieAllowed = getter('isCookieAllowed', 'acceptsCookies')
  static putAcceptCookieEnabled = setter('putAcceptCookieEnabled', 'acceptsCookies')
  static isThirdPartyCookieAllowed = getter('isThirdPartyCookieAllowed', 'acceptsThirdPartyCookies')
  static putAcceptThirdPartyCookieEnabled = setter(
    'putAcceptThirdPartyCookieEnabled',
    'acceptsThirdPartyCookies',
  )
  static existCookie = api.operation(
    'existCookie',
    [flag],
    (caller, incognito) => !profileOf(caller, incognito).cookies.isEmpty,
  ).sync
}

const storageApi = new Api('webview.WebStorage', { throwsStringCodes: true })

/** Unlike `URL.origin`, it tells apart the schemes that the standard does not know. */
export function originOf(url: string): string {
  const { protocol, host } = new URL(url)
  return `${protocol}//${host}`
}

function deleteOrigin(caller: AppProcess, origin: string): void {
  if (!URL.canParse(origin)) throw webError('invalidOrigin')
  profileOf(caller).localStorage.get(originOf(origin))?.clear()
}

export class WebStorage {
  static deleteOrigin = storageApi.operation('deleteOrigin', [v.string()], deleteOrigin).sync
  static deleteAllData = storageApi.operation('deleteAllData', [flag], (caller, incognito) => {
    for (const items of profileOf(caller, incognito).localStorage.values()) items.clear()
  }).sync
}
