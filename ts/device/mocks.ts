import type { AppProcess } from './process.js'

/** Gives what stands in for a module where one file imports it, or nothing to leave it the original. */
export type MockFactory = (process: AppProcess, importer: string) => object | undefined

/** The stand-ins that a device's apps get in place of platform modules, packages and libraries. */
export class Mocks {
  readonly #bySpecifier = new Map<string, MockFactory>()

  /** `specifier` may also be a file's path, for every import of that file. Returns the undoing. */
  set(specifier: string, factory: MockFactory): () => void {
    this.#bySpecifier.set(specifier, factory)
    return () => {
      if (this.get(specifier) === factory) this.#bySpecifier.delete(specifier)
    }
  }

  get isEmpty(): boolean {
    return this.#bySpecifier.size === 0
  }

  get(specifier: string): MockFactory | undefined {
    return this.#bySpecifier.get(specifier)
  }
}
