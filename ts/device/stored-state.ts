import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { replaceFile } from '../util/atomic-file.js'
import { decodeText } from '../util/decode.js'
import { validate } from '../util/validate.js'
import type { Device } from './device.js'

export interface StateFormat<State> {
  /** The file is `system/<name>.json` in the device's data folder. */
  name: string
  /** Where to keep it instead, for state that belongs to an app. */
  folder?: string
  version: number
  /** Also reads what every older version stored. */
  schema: v.GenericSchema<unknown, State>
  initial: () => State
}

const envelope = v.object({ version: v.number(), state: v.unknown() })

const fileOf = ({ dataDir }: Device, name: string) => path.join(dataDir, 'system', `${name}.json`)

export function hasStoredState(device: Device, name: string): boolean {
  return existsSync(fileOf(device, name))
}

/** A system service's small settings, kept as JSON. A file that cannot be read is never replaced. */
export class StoredState<State extends object> {
  readonly #file: string
  #state: State | undefined

  constructor(
    private readonly device: Device,
    private readonly format: StateFormat<State>,
  ) {
    this.#file = format.folder
      ? path.join(format.folder, `${format.name}.json`)
      : fileOf(device, format.name)
  }

  /** Read from disk at first use. Change it only through `update`. */
  get value(): Readonly<State> {
    return (this.#state ??= this.#read())
  }

  /** Lets `change` edit a copy, and stores that. If either fails, the old state stands. */
  update(change: (draft: State) => void): void {
    // Another process may share the data folder, so the change applies to what is there now.
    const draft = this.#read()
    change(draft)
    this.#write(draft)
    this.#state = draft
  }

  #read(): State {
    let bytes: Uint8Array
    try {
      bytes = readFileSync(this.#file)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return this.format.initial()
      throw error
    }
    const stored = this.#orDamaged(() => validate('file', envelope, JSON.parse(decodeText(bytes))))
    if (stored.version > this.format.version) {
      throw new Error(
        `${this.#file} has format ${stored.version}, and this ohkits reads up to ` +
          `${this.format.version}. Upgrade ohkits.`,
      )
    }
    return this.#orDamaged(() => validate('state', this.format.schema, stored.state))
  }

  #orDamaged<T>(parse: () => T): T {
    try {
      return parse()
    } catch (cause) {
      const reason = (cause as Error).message
      throw new Error(`${this.#file} is damaged (${reason}). Repair or delete it.`, { cause })
    }
  }

  #write(state: State): void {
    const text = `${JSON.stringify({ version: this.format.version, state }, null, 2)}\n`
    replaceFile(this.#file, text, { flush: this.device.policies.syncsToDisk })
  }
}
