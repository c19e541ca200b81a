import { fork, type ChildProcess } from 'node:child_process'
import type { Socket } from 'node:net'

import type { Job, Reply } from './child.js'

const MAX_LOG_LENGTH = 600

/** The child process that holds a model. It takes one job at a time. */
export class ModelProcess {
  readonly #child: ChildProcess
  readonly #ended: Promise<void>
  #settle: ((reply: Reply) => void) | undefined
  #log = ''

  constructor() {
    this.#child = fork(new URL('./child.js', import.meta.url), {
      // The parent's flags, such as --eval and --inspect, are not meant for it.
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    })
    this.#child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.#log = (this.#log + text).slice(-MAX_LOG_LENGTH)
    })
    this.#child.on('message', (reply: Reply) => this.#settle?.(reply))
    this.#child.on('error', ({ message }) => this.#settle?.({ error: message }))
    this.#ended = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        this.#settle?.({ error: `it stopped with ${signal ?? `exit code ${code}`}` })
        resolve()
      })
    })
  }

  get isAlive(): boolean {
    return this.#child.connected && !this.#child.killed
  }

  /** A failure comes with what the native library printed, which usually names the cause. */
  async run(job: Job): Promise<Reply> {
    this.#log = ''
    this.#keepParentAlive(true)
    const reply = await new Promise<Reply>((resolve) => {
      this.#settle = resolve
      // Sending fails only if the child has died, and its end says why.
      this.#child.send(job, () => {})
    })
    if ('text' in reply) {
      if (this.isAlive) this.#keepParentAlive(false)
      return reply
    }
    await this.stop()
    return { error: `${reply.error}\n${this.#log}`.trim() }
  }

  async stop(): Promise<void> {
    this.#keepParentAlive(true)
    this.#child.kill('SIGKILL')
    await this.#ended
  }

  #keepParentAlive(keep: boolean): void {
    const { channel, stderr } = this.#child
    for (const handle of [this.#child, channel, stderr as Socket | null]) {
      if (keep) handle?.ref()
      else handle?.unref()
    }
  }
}
