import * as v from 'valibot'

import { currentProcess } from '../../device/current.js'
import type { AppProcess } from '../../device/process.js'
import { StoredMap } from '../../device/stored-map.js'
import type { Provided } from '../globals/provided.js'
import { Environment } from './environment.js'
import { type Effect, watch } from './reactive.js'
import { appStorageOf, withOlderNames } from './storage.js'
import { decode, encode } from './stored-json.js'

/** The keys of one process's `AppStorage` that are written to disk as they change. */
class Persistence {
  readonly watchers = new Map<string, Effect>()
  readonly #stored: StoredMap<string>

  constructor(private readonly process: AppProcess) {
    this.#stored = new StoredMap(process.device, {
      name: 'persistent-storage',
      folder: process.app.dataDir,
      version: 2,
      value: v.string(),
      older: v.pipe(
        v.object({ values: v.array(v.tuple([v.string(), v.string()])) }),
        v.transform(({ values }) => values),
      ),
    })
  }

  /** A value already in `AppStorage` wins over the stored one, as on the platform. */
  persist(key: string, initial: unknown): void {
    if (this.watchers.has(key)) return
    const saved = this.#stored.entries.get(key)
    const cell = appStorageOf(this.process).cell(key, () =>
      saved === undefined ? initial : decode(saved),
    )
    const json = encode(cell.get())
    // What another process has stored meanwhile is newer than what was read, or a default.
    this.#stored.exclusively(() => {
      if (json !== saved && this.#stored.entries.get(key) === saved) this.#write(key, json)
    })
    this.watchers.set(
      key,
      watch(
        () => cell.get(),
        (value) => this.#write(key, encode(value)),
      ),
    )
  }

  forget(key: string): void {
    this.watchers.get(key)?.dispose()
    if (this.watchers.delete(key)) this.#write(key, undefined)
  }

  #write(key: string, json: string | undefined): void {
    if (this.process.isAlive) this.#stored.set(key, json)
  }
}

const persistence = () => currentProcess().local(Persistence)

export const PersistentStorage = withOlderNames({
  persistProp: (key: string, defaultValue: unknown): void =>
    persistence().persist(key, defaultValue),
  persistProps: (all: { key: string; defaultValue: unknown }[]): void =>
    all.forEach(({ key, defaultValue }) => persistence().persist(key, defaultValue)),
  deleteProp: (key: string): void => persistence().forget(key),
  keys: (): string[] => [...persistence().watchers.keys()],
})

export const PERSISTENCE_GLOBALS: Provided = {
  statics: { Environment, PersistentStorage },
}
