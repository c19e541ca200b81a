type Class = new () => object

/** The `@Sendable` classes that a process has loaded, each named by its file and its name. */
export class SendableClasses {
  readonly #byName = new Map<string, Class>()
  readonly #names = new Map<unknown, string>()

  add(name: string, Class: Class): void {
    if (!this.#byName.has(name)) this.#byName.set(name, Class)
    this.#names.set(Class.prototype, name)
  }

  named(name: string): Class | undefined {
    return this.#byName.get(name)
  }

  nameOf(instance: object): string | undefined {
    return this.#names.get(Object.getPrototypeOf(instance))
  }
}
