import { URLSearchParams as HostParams } from 'node:url'
import * as v from 'valibot'

import { Api, callable } from '../../../device/operation.js'
import { queryPairs } from '../../../util/percent-decode.js'

type Init = string | Iterable<readonly string[]> | Record<string, string | readonly string[]>

const api = new Api('URLParams')
const NAME = [v.string()] as const
const PAIR = [v.string(), v.string()] as const
const PAIRS = [v.array(v.pipe(v.array(v.unknown()), v.length(2)))] as const

function pairsOf(init: Init | null | undefined): ConstructorParameters<typeof HostParams>[0] {
  if (init === undefined || init === null) return []
  if (typeof init === 'object')
    return Symbol.iterator in init
      ? (api.parse('constructor', PAIRS, [[...init]])[0] as [string, string][])
      : init
  const [query] = api.parse('constructor', NAME, [init])
  const items = query.replace(/^\?/, '').replaceAll('+', ' ').split('&')
  return items.flatMap(queryPairs)
}

/** Node's class, with the platform's checks. It has no fields, so that a URL's own can become one. */
export class URLParams extends HostParams {
  constructor(init?: Init | null) {
    super(pairsOf(init))
  }

  override append(name: string, value: string): void {
    super.append(...api.parse('append', PAIR, [name, value]))
  }

  override set(name: string, value: string): void {
    super.set(...api.parse('set', PAIR, [name, value]))
  }

  override delete(name: string, value?: string): void {
    super.delete(...api.parse('delete', NAME, [name]), value)
  }

  override has(name: string, value?: string): boolean {
    return super.has(...api.parse('has', NAME, [name]), value)
  }

  override get(name: string): string | null {
    return super.get(...api.parse('get', NAME, [name]))
  }

  override getAll(name: string): string[] {
    return super.getAll(...api.parse('getAll', NAME, [name]))
  }

  override forEach<This = this>(
    visit: (this: This, value: string, name: string, params: URLParams) => void,
    thisArg?: This,
  ): void {
    api.parse('forEach', [callable()], [visit])
    super.forEach(visit, thisArg)
  }
}
