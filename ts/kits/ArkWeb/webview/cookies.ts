import { createRequire } from 'node:module'
import type * as Tough from 'tough-cookie'

import type { Clock } from '../../../timers/clock.js'
import { lazy } from '../../../util/lazy.js'

const tough = lazy(() => createRequire(import.meta.url)('tough-cookie') as typeof Tough)

/** Who is reading or writing. Scripts cannot touch HttpOnly cookies. */
type Access = { http: boolean }

/** A cookie jar on the device's clock. tough-cookie's own expiry reads the host's, so it is off. */
export class Cookies {
  #jar: Tough.CookieJar

  constructor(
    private readonly clock: Clock,
    saved: Record<string, unknown>[] = [],
  ) {
    this.#jar = jarOf(saved)
  }

  get isEmpty(): boolean {
    return this.#all().length === 0
  }

  header(url: string, { http }: Access): string {
    return this.#jar
      .getCookiesSync(url, { http, expire: false })
      .filter((cookie) => this.#isLive(cookie))
      .map((cookie) => cookie.cookieString())
      .join('; ')
  }

  /** Returns whether the cookie was valid for that URL. */
  set(url: string, text: string, { http }: Access): boolean {
    const cookie = tough().Cookie.parse(text, { loose: true })
    if (cookie === undefined) return false
    if (typeof cookie.maxAge === 'number') {
      cookie.expires = new Date(this.clock.now() + cookie.maxAge * 1000)
      cookie.maxAge = null
    }
    return this.#jar.setCookieSync(cookie, url, { http, ignoreError: true }) !== undefined
  }

  /** Those that outlast a session, as JSON. */
  persistent(): Record<string, unknown>[] {
    return this.#all()
      .filter((cookie) => cookie.isPersistent())
      .map((cookie) => cookie.toJSON())
  }

  clear(): void {
    this.#jar = jarOf([])
  }

  clearSession(): void {
    this.#jar = jarOf(this.persistent())
  }

  #all(): Tough.Cookie[] {
    return (this.#jar.serializeSync()?.cookies ?? [])
      .flatMap((json) => tough().Cookie.fromJSON(json) ?? [])
      .filter((cookie) => this.#isLive(cookie))
  }

  #isLive({ expires }: Tough.Cookie): boolean {
    return !(expires instanceof Date) || expires.getTime() > this.clock.now()
  }
}

function jarOf(cookies: Record<string, unknown>[]): Tough.CookieJar {
  return tough().CookieJar.deserializeSync({
    version: tough().version,
    storeType: null,
    cookies,
    looseMode: true,
    rejectPublicSuffixes: true,
    allowSpecialUseDomain: true,
  })
}
