/** Runs asynchronous tasks one at a time, in the order given. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()

  async take<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.#last.then(task)
    this.#last = result.catch(() => undefined)
    return result
  }
}
