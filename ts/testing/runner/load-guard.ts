import path from 'node:path'

import type { Exports } from '../../arkts/registry.js'
import { isTestFile } from './test-files.js'

type Declare = (...args: unknown[]) => unknown

const isList = (file: string) => isTestFile(file) && path.basename(file).startsWith('List.')

/** Stands in for a test file that did not load: whatever the list calls in it declares nothing. */
const NO_TESTS: Exports = new Proxy({}, { get: () => () => undefined })

/**
 * Keeps a test file that throws, as it loads or as it declares its cases, from taking the rest of
 * its list with it. Any other importer gets the error, since it may need what the file exports.
 */
export class LoadGuard {
  #isDeclaring = true

  constructor(private readonly onFailure: (file: string, error: unknown) => void) {}

  /** From here on an error belongs to the case that is running. */
  lift(): void {
    this.#isDeclaring = false
  }

  aroundImport = (load: () => Exports, file: string, importer: string): Exports =>
    isList(importer) && isTestFile(file) ? this.load(file, load) : load()

  load(file: string, load: () => Exports): Exports {
    const exports = this.#attempt(file, load)
    if (exports === undefined) return NO_TESTS
    const guarded = (declare: Declare) =>
      new Proxy(declare, {
        apply: (_, self, args: unknown[]) => this.#attempt(file, () => declare.apply(self, args)),
      })
    return new Proxy(exports, {
      get(_, name) {
        const value: unknown = Reflect.get(exports, name)
        return typeof value === 'function' ? guarded(value as Declare) : value
      },
    })
  }

  #attempt<T>(file: string, work: () => T): T | undefined {
    if (!this.#isDeclaring) return work()
    try {
      return work()
    } catch (error) {
      this.onFailure(file, error)
      return undefined
    }
  }
}
