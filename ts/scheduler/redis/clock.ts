import type { Client } from './server.js'

/** The server's time, as near as this process can tell. */
export class ServerClock {
  #offset = 0

  now(): number {
    return Date.now() + this.#offset
  }

  /** The offset changes only if the round trip rules it out, and then errs on the late side. */
  async synchronize(client: Client, key: string): Promise<void> {
    const sentAt = Date.now()
    // A script with a key, so that a cluster asks the node that has the queue.
    const time = await client.eval("return redis.call('TIME')", 1, key)
    const [seconds, microseconds] = time as [string, string]
    const serverTime = Number(seconds) * 1000 + Math.floor(Number(microseconds) / 1000)
    const [least, most] = [serverTime - Date.now(), serverTime - sentAt]
    const isPossible = (offset: number) => least <= offset && offset <= most
    this.#offset = [this.#offset, 0].find(isPossible) ?? most
  }
}
