import * as collections from '../collections/index.js'

type Class = new () => object

/** The `@Sendable` classes that a process has loaded, each named by its file and its name. */
export class SendableClasses {
  /** Loads the classes of a file. The loader of app code sets it. */
  load: ((file: string) => unknown) | undefined
  readonly #byName = new Map<string, Class>()
  readonly #names = new Map<unknown, string>()

  constructor() {
    for (const name of ['Array', 'Map', 'Set'] as const) this.add(name, collections[name])
  }

  add(name: string, Class: Class): void {
    if (!this.#byName.has(name)) this.#byName.set(name, Class)
    this.#names.set(Class.prototype, name)
  }

  prototypeOf(name: string): object {
    if (!this.#byName.has(name)) this.load?.(name.slice(0, name.lastIndexOf('#')))
    return (this.#byName.get(name) ?? Object).prototype as object
  }

  nameOf(instance: object): string | undefined {
    return this.#names.get(Object.getPrototypeOf(instance))
  }
}
