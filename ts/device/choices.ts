import type { AppProcess } from './process.js'

/** What the user does in one kind of picker. A test may say so before it opens, or while it is open. */
export class Choices<Choice> {
  readonly #ready: (Choice | undefined)[] = []
  readonly #open = new Set<(choice?: Choice) => void>()

  /** `control` is what answers it, for the log to name. */
  constructor(private readonly control: string) {}

  get isOpen(): boolean {
    return this.#open.size > 0
  }

  /** With no choice, the user cancels. */
  make(choice?: Choice): void {
    const [oldest] = this.#open
    if (oldest) oldest(choice)
    else this.#ready.push(choice)
  }

  async ask(asker: AppProcess): Promise<Choice | undefined> {
    if (this.#ready.length > 0) return this.#ready.shift()
    asker.device.log.warn(
      'picker',
      `${asker.app.bundleName} waits for the user. Answer with ${this.control}.`,
    )
    return new Promise((resolve) => {
      const close = (choice?: Choice) => {
        this.#open.delete(close)
        forget()
        resolve(choice)
      }
      const forget = asker.onExit(() => void this.#open.delete(close))
      this.#open.add(close)
    })
  }
}
