import * as host from 'node:url'

import { BusinessError, parameterError } from '../../../device/business-error.js'

export * as default from './index.js'
export { URLSearchParams as URLParams, URLSearchParams } from 'node:url'

const SYNTAX_ERROR = 10200002

export class URL extends host.URL {
  static parseURL(url: string, base?: string | URL): URL {
    if (typeof url !== 'string') throw parameterError('The URL must be a string.')
    if (!URL.canParse(url, base?.toString()))
      throw new BusinessError(SYNTAX_ERROR, `Syntax Error. Invalid url string: ${url}`)
    return new URL(url, base)
  }

  get params(): host.URLSearchParams {
    return this.searchParams
  }
}
