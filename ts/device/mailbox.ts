import {
  type FSWatcher,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  watch,
} from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import { replaceFile } from '../util/atomic-file.js'
import { unlessMissing } from './state-file.js'

const REPLY_POLL_MS = 5
/** For a file system that does not report changes. */
const REQUEST_POLL_MS = 500
const PATIENCE_MS = 30_000

type Reply = { result: unknown } | { error: string }

const write = (file: string, message: unknown) =>
  replaceFile(file, JSON.stringify(message), { flush: false })
const read = (file: string) => unlessMissing((): unknown => JSON.parse(readFileSync(file, 'utf8')))

/**
 * A folder through which any process calls the one that serves it. A request stays until it is
 * answered, so if the server dies the next one answers it: a request must be safe to repeat.
 */
export class Mailbox<Request> {
  readonly #sender = crypto.randomUUID()
  #sent = 0

  constructor(private readonly folder: string) {}

  async ask(request: Request): Promise<unknown> {
    // Names sort in the order of sending.
    const base = path.join(this.folder, `${this.#sender}-${String(++this.#sent).padStart(12, '0')}`)
    write(`${base}.request`, request)
    try {
      // Counted in waits, so that time for which this process was busy or asleep is left out.
      for (let waited = 0; waited < PATIENCE_MS; waited += REPLY_POLL_MS) {
        await sleep(REPLY_POLL_MS)
        const reply = read(`${base}.reply`) as Reply | undefined
        if (reply === undefined) continue
        if ('error' in reply) throw new Error(reply.error)
        return reply.result
      }
      throw new Error(`No process has answered in ${this.folder} for ${PATIENCE_MS / 1000} s.`)
    } finally {
      rmSync(`${base}.request`, { force: true })
      rmSync(`${base}.reply`, { force: true })
    }
  }

  /** Answers requests without keeping Node alive. Gives a function that stops it. */
  serve(
    answer: (request: Request) => Promise<unknown>,
    onError: (error: Error) => void,
  ): () => Promise<void> {
    const answering = new Map<string, Promise<void>>()
    const collect = () => {
      for (const name of unlessMissing(() => readdirSync(this.folder).sort()) ?? []) {
        if (!name.endsWith('.request') || answering.has(name)) continue
        const replied = this.#reply(path.join(this.folder, name), answer)
          .catch(onError)
          .finally(() => answering.delete(name))
        answering.set(name, replied)
      }
    }
    mkdirSync(this.folder, { recursive: true })
    this.#sweep()
    let soon: NodeJS.Immediate | undefined
    const collectSoon = () => {
      soon ??= setImmediate(() => {
        soon = undefined
        try {
          collect()
        } catch (error) {
          onError(error as Error)
        }
      })
    }
    const watcher = this.#watch(collectSoon)
    const timer = setInterval(collectSoon, REQUEST_POLL_MS).unref()
    collect()
    return async () => {
      watcher?.close()
      clearInterval(timer)
      clearImmediate(soon)
      await Promise.all(answering.values())
    }
  }

  async #reply(file: string, answer: (request: Request) => Promise<unknown>): Promise<void> {
    let reply: Reply
    try {
      const request = read(file) as Request | undefined
      if (request === undefined) return
      reply = { result: await answer(request) }
    } catch (error) {
      reply = { error: (error as Error).message }
    }
    try {
      write(file.replace(/request$/, 'reply'), reply)
    } finally {
      rmSync(file, { force: true })
    }
  }

  /** Watching only makes answers prompt, so a host that has no watches left does without. */
  #watch(onChange: () => void): FSWatcher | undefined {
    try {
      return watch(this.folder, { persistent: false }, onChange).on('error', onChange)
    } catch {
      return undefined
    }
  }

  /** Removes what was left by callers that died. */
  #sweep(): void {
    for (const name of readdirSync(this.folder)) {
      const file = path.join(this.folder, name)
      const writtenAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity
      if (Date.now() - writtenAt > 2 * PATIENCE_MS) rmSync(file, { force: true })
    }
  }
}
