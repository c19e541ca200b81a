import { readFileSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { replaceFile } from '../util/atomic-file.js'
import { decodeText } from '../util/decode.js'
import { validate } from '../util/validate.js'
import type { Device } from './device.js'

export interface FileFormat<State> {
  /** The file is `system/<name>.json` in the device's data folder. */
  name: string
  /** Where to keep it instead, for state that belongs to an app. */
  folder?: string
  version: number
  /** Also reads what every older version stored. */
  schema: v.GenericSchema<unknown, State>
}

const envelope = v.object({ version: v.number(), state: v.unknown() })

export function stateFileOf({ dataDir }: Device, name: string, folder?: string): string {
  return path.join(folder ?? path.join(dataDir, 'system'), `${name}.json`)
}

/** What `use` gives, unless it finds that its file is missing. */
export function unlessMissing<T>(use: () => T): T | undefined {
  try {
    return use()
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}

export function orDamaged<T>(file: string, parse: () => T): T {
  try {
    return parse()
  } catch (cause) {
    const reason = (cause as Error).message
    throw new Error(`${file} is damaged (${reason}). Repair or delete it.`, { cause })
  }
}

/** A JSON file of `{ version, state }`, which is replaced in one step. */
export class StateFile<State> {
  readonly path: string

  constructor(
    private readonly device: Device,
    private readonly format: FileFormat<State>,
  ) {
    this.path = stateFileOf(device, format.name, format.folder)
  }

  bytes(): Buffer | undefined {
    return unlessMissing(() => readFileSync(this.path))
  }

  parse(bytes: Uint8Array): { version: number; state: State } {
    const { version, state } = orDamaged(this.path, () =>
      validate('file', envelope, JSON.parse(decodeText(bytes))),
    )
    if (version > this.format.version) {
      throw new Error(
        `${this.path} has format ${version}, and this ohkits reads up to ` +
          `${this.format.version}. Upgrade ohkits.`,
      )
    }
    return {
      version,
      state: orDamaged(this.path, () => validate('state', this.format.schema, state)),
    }
  }

  write(state: unknown): void {
    const text = `${JSON.stringify({ version: this.format.version, state }, null, 2)}\n`
    replaceFile(this.path, text, { flush: this.device.policies.syncsToDisk })
  }
}
