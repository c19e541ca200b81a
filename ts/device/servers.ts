import { listenOnLoopback, type LoopbackServer } from '../util/loopback-server.js'
import type { ServiceLifecycle } from './device.js'

/** The local HTTP servers that end with a device. */
export class Servers implements ServiceLifecycle {
  readonly #all: LoopbackServer[] = []

  async listen(...args: Parameters<typeof listenOnLoopback>): Promise<LoopbackServer> {
    const server = await listenOnLoopback(...args)
    this.#all.push(server)
    return server
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map(async (server) => server.close()))
  }
}
