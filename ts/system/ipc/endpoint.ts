import type { AppProcess } from '../../device/process.js'
import type { IRemoteObject, RemoteObject } from './remote.js'

const endpoints = new WeakMap<object, Endpoint>()

/** A `RemoteObject` as the system knows it. A process that is not its own sees only a proxy. */
export class Endpoint {
  readonly #proxies = new WeakMap<AppProcess, IRemoteObject>()

  constructor(
    readonly object: RemoteObject,
    readonly owner: AppProcess,
    private readonly createProxy: (holder: AppProcess) => IRemoteObject,
  ) {
    endpoints.set(object, this)
  }

  /** The endpoint behind an object or a proxy. */
  static of(object: unknown): Endpoint | undefined {
    return endpoints.get(object as object)
  }

  seenFrom(process: AppProcess): IRemoteObject {
    return process === this.owner ? this.object : this.proxyFor(process)
  }

  proxyFor(holder: AppProcess): IRemoteObject {
    let proxy = this.#proxies.get(holder)
    if (proxy === undefined) {
      this.#proxies.set(holder, (proxy = this.createProxy(holder)))
      endpoints.set(proxy, this)
    }
    return proxy
  }
}
