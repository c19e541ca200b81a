import { SCRIPTS, type ScriptName } from './scripts.js'
import type { Client } from './server.js'

export type Argument = string | number | Buffer
type ScriptCommands = Record<
  `ohkits:${ScriptName}Buffer`,
  (...args: Argument[]) => Promise<unknown>
>

/** Decides how long to wait for a reply. */
export type Wait = <Reply>(reply: Promise<Reply>) => Promise<Reply>

/** The keys of one queue, over one connection. Records come as bytes, so that damage shows. */
export class Keyspace {
  readonly #client: Client
  readonly #prefix: string
  readonly #wait: Wait

  constructor(client: Client, prefix: string, wait: Wait = async (reply) => reply) {
    this.#client = client
    this.#prefix = `${prefix}:`
    this.#wait = wait
    for (const { name, lua } of SCRIPTS) {
      client.defineCommand(`ohkits:${name}`, { lua, numberOfKeys: 2 })
    }
  }

  nameOf(key: string): string {
    return this.#prefix + key
  }

  async run<Reply>(script: ScriptName, ...args: Argument[]): Promise<Reply> {
    const commands = this.#client as unknown as ScriptCommands
    // While a slot moves, a cluster holds back a script that names two keys of which one is missing.
    // With one key, the script would run on a node that has only part of the queue.
    const keys = [this.#prefix, this.nameOf('format')]
    return this.#wait(commands[`ohkits:${script}Buffer`](...keys, ...args) as Promise<Reply>)
  }

  async text(key: string): Promise<string | null> {
    return this.#wait(this.#client.get(this.nameOf(key)))
  }

  async field(hash: string, id: string): Promise<Buffer | null> {
    return this.#wait(this.#client.hgetBuffer(this.nameOf(hash), id))
  }

  /** In batches, so that a long hash does not hold up the server. A field may come twice. */
  async *scan(hash: string, batch: number): AsyncGenerator<[id: string, record: Buffer][]> {
    let cursor = '0'
    do {
      const reply = this.#client.hscanBuffer(this.nameOf(hash), cursor, 'COUNT', batch)
      const [next, flat] = await this.#wait(reply)
      yield flat.flatMap((record, at) => (at % 2 ? [[String(flat[at - 1]), record]] : []))
      cursor = next.toString()
    } while (cursor !== '0')
  }
}
