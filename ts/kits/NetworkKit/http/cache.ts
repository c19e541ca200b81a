import { Api, type AsyncForms } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { headerOf } from '../../../system/network/messages.js'
import { ResponseCode } from './enums.js'
import type { Outgoing } from './outgoing.js'
import type { Received } from './response.js'

const MAX_BYTES = 10 * 1024 * 1024
const FORBIDS_REUSE = /no-store|no-cache/i

const keyOf = ({ url, headers }: Outgoing) => JSON.stringify([url, headers])

function freshUntil(response: Received, now: number): number {
  const control = headerOf(response, 'cache-control') ?? ''
  if (response.status !== Number(ResponseCode.OK) || FORBIDS_REUSE.test(control)) return now
  const maxAge = /\bmax-age=(\d+)/i.exec(control)?.[1]
  if (maxAge === undefined) return Date.parse(headerOf(response, 'expires') ?? '') || now
  return now + (Number(maxAge) - Number(headerOf(response, 'age') ?? 0)) * 1000
}

/** A process's fresh responses to GET. It holds none until the app opens it. */
export class ResponseStore {
  readonly #entries = new Map<string, { response: Received; expires: number }>()
  #capacity = 0

  constructor(private readonly owner: AppProcess) {}

  open(capacity = MAX_BYTES): void {
    this.#capacity = Math.min(capacity, MAX_BYTES)
  }

  close(): void {
    this.#capacity = 0
    this.#entries.clear()
  }

  find(request: Outgoing): Received | undefined {
    const entry = this.#accepts(request) ? this.#entries.get(keyOf(request)) : undefined
    return entry && entry.expires > this.owner.device.clock.now() ? entry.response : undefined
  }

  keep(request: Outgoing, response: Received): void {
    if (!this.#accepts(request)) return
    const now = this.owner.device.clock.now()
    const expires = freshUntil(response, now)
    if (expires > now) this.#entries.set(keyOf(request), { response, expires })
    let room = this.#capacity
    for (const [key, entry] of [...this.#entries].reverse()) {
      room -= key.length + entry.response.bytes.length
      if (room < 0) this.#entries.delete(key)
    }
  }

  #accepts({ method, headers }: Outgoing): boolean {
    return (
      this.#capacity > 0 && method === 'GET' && !FORBIDS_REUSE.test(headers['cache-control'] ?? '')
    )
  }
}

export class HttpResponseCache {
  /** Writes nothing: the cache ends with its process. */
  readonly flush: AsyncForms<[], void>
  readonly delete: AsyncForms<[], void>

  /** @internal */
  constructor(owner: AppProcess) {
    const api = new Api('http.HttpResponseCache').of(owner)
    this.flush = api.operation('flush', [], (): void => undefined).async
    this.delete = api.operation('delete', [], () => owner.local(ResponseStore).close()).async
  }
}
