import { existsSync } from 'node:fs'

import type { Device } from './device.js'
import { Locks } from './locks.js'
import { type FileFormat, StateFile, stateFileOf } from './state-file.js'

export interface StateFormat<State> extends FileFormat<State> {
  initial: () => State
}

export function hasStoredState(device: Device, name: string): boolean {
  return existsSync(stateFileOf(device, name))
}

/** A system service's small settings, kept as JSON. A file that cannot be read is never replaced. */
export class StoredState<State extends object> {
  readonly #file: StateFile<State>
  #known: { state: State; bytes?: Buffer | undefined } | undefined

  constructor(
    private readonly device: Device,
    private readonly format: StateFormat<State>,
  ) {
    this.#file = new StateFile(device, format)
  }

  /** What is stored, by whichever process. Change it only through `update`. */
  get value(): Readonly<State> {
    if (this.#known && !this.device.policies.sharesFiles) return this.#known.state
    // Sizes and times can be the same for two versions of a file, so its bytes are compared.
    const bytes = this.#file.bytes()
    if (bytes && this.#known?.bytes?.equals(bytes)) return this.#known.state
    this.#known = { state: this.#parse(bytes), bytes }
    return this.#known.state
  }

  /** Lets `change` edit a copy, and stores that. If either fails, the old state stands. */
  update(change: (draft: State) => void): void {
    this.exclusively(() => {
      const draft = this.#parse(this.#file.bytes())
      change(draft)
      this.#file.write(draft)
      this.#known = { state: draft }
    })
  }

  /** Keeps other processes from changing the state, for an update that depends on a read. */
  exclusively<T>(work: () => T): T {
    return this.device.service(Locks).holding(this.format.name, work)
  }

  #parse(bytes: Buffer | undefined): State {
    return bytes ? this.#file.parse(bytes).state : this.format.initial()
  }
}
