import type { AppProcess } from './process.js'

/** Gives what stands in for a module, once for each process that imports it. */
export type MockFactory = (process: AppProcess) => object

/** The stand-ins that a device's apps get in place of platform modules, packages and libraries. */
export class Mocks {
  readonly #bySpecifier = new Map<string, MockFactory>()

  set(specifier: string, factory: MockFactory): void {
    this.#bySpecifier.set(specifier, factory)
  }

  get(specifier: string): MockFactory | undefined {
    return this.#bySpecifier.get(specifier)
  }
}
