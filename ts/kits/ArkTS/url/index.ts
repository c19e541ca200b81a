import * as host from 'node:url'
import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { URLParams } from './params.js'

export * as default from './index.js'
export { URLParams } from './params.js'
export { URLSearchParams } from 'node:url'

const SYNTAX_ERROR = 10200002
/** Node has no empty URL, so this one stands for it. */
const BLANK = 'about:blank'

const api = new Api('URL')
const BASE = v.nullish(v.union([v.pipe(v.string(), v.nonEmpty()), v.instance(host.URL)]))

export class URL extends host.URL {
  constructor(
    ...args: [] | [url: string | { toString(): string }, base?: string | host.URL | null]
  ) {
    const [url, base] = args.length === 0 ? [BLANK] : args
    super(url, base ?? undefined)
  }

  static parseURL(url: string, base?: string | host.URL | null): URL {
    api.parse('parseURL', [v.string(), BASE], [url, base])
    // `canParse` misreads Latin-1 text in some versions of Node.
    try {
      return new URL(url, base)
    } catch (cause) {
      throw new BusinessError(SYNTAX_ERROR, `Syntax Error. Invalid url string: ${url}`, { cause })
    }
  }

  /** Changes to these reach the URL. */
  get params(): URLParams {
    return Object.setPrototypeOf(this.searchParams, URLParams.prototype) as URLParams
  }
}
