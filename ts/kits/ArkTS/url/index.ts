import * as host from 'node:url'

export * as default from './index.js'
export { URLSearchParams as URLParams, URLSearchParams } from 'node:url'

export class URL extends host.URL {
  static parseURL(url: string, base?: string | URL): URL {
    return new URL(url, base)
  }

  get params(): host.URLSearchParams {
    return this.searchParams
  }
}
