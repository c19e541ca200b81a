import type { Binding } from '../addon/index.js'

type Edit = (tagger: Binding.NativeTagger) => void

/**
 * The tagger that background jobs read. Each job must see the edits made before it and none made
 * after, and a copy of the dictionary for each would take memory without bound. So there is one
 * copy, which takes the edits in order, between jobs.
 */
export class Replica {
  readonly #original: Binding.NativeTagger
  /** Held only while there are jobs. */
  #copy: Binding.NativeTagger | undefined
  #pendingJobs = 0
  /** The edits made since the last job was asked for. */
  #missed: Edit[] = []
  /** Settles when the copy has every edit but those. */
  #caughtUp: Promise<void> = Promise.resolve()
  /** Settles when every job asked for so far has. */
  #finished: Promise<unknown> = Promise.resolve()

  constructor(original: Binding.NativeTagger) {
    this.#original = original
  }

  /** Edits the original at once. An edit that throws is not repeated on the copy. */
  edit(edit: Edit): void {
    edit(this.#original)
    if (this.#copy) this.#missed.push(edit)
  }

  /** Runs `job` on a tagger that stays as the original is at this call. */
  async run<T>(job: (tagger: Binding.NativeTagger) => Promise<T>): Promise<T> {
    const copy = (this.#copy ??= this.#original.snapshot())
    const edits = this.#missed.splice(0)
    if (edits.length > 0) {
      this.#caughtUp = Promise.all([this.#caughtUp, this.#finished]).then(() => {
        for (const edit of edits) edit(copy)
      })
    }
    const result = this.#caughtUp.then(async () => job(copy))
    this.#finished = Promise.allSettled([this.#finished, result]).then(() => undefined)
    this.#pendingJobs++
    try {
      return await result
    } finally {
      if (--this.#pendingJobs === 0) this.#release(copy)
    }
  }

  #release(copy: Binding.NativeTagger): void {
    // Left to the collector, the copy would make the next edit duplicate the dictionary.
    copy.reset()
    this.#copy = undefined
    this.#missed = []
    this.#caughtUp = Promise.resolve()
  }
}
