import * as v from 'valibot'

import { currentProcess } from '../../device/current.js'
import type { AppProcess } from '../../device/process.js'
import { StoredState } from '../../device/stored-state.js'
import { frameEffect } from './monitors.js'
import { type Effect, untracked } from './reactive.js'
import { restore } from './restore.js'
import {
  AppStorageV2,
  ConnectedObjects,
  type Connection,
  connectionOf,
  defaultOf,
  keyOf,
  type KeyOrType,
  type StorageDefaultCreator,
  type TypeConstructorWithArgs,
  typeMismatch,
} from './storage-v2.js'
import { decode, encode } from './stored-json.js'

type Reason = 'quota' | 'serialization' | 'unknown'
export type PersistenceErrorCallback = (key: string, reason: Reason, message: string) => void

const STATE = v.object({
  entries: v.array(v.object({ key: v.string(), type: v.string(), json: v.string() })),
})

/** The objects of one process that are written to disk as their traced properties change. */
class PersistedObjects {
  onError: PersistenceErrorCallback | undefined
  readonly #objects = new ConnectedObjects()
  readonly #savers = new Map<string, Effect>()
  readonly #stored: StoredState<v.InferOutput<typeof STATE>>

  constructor(private readonly process: AppProcess) {
    this.#stored = new StoredState(process.device, {
      name: 'persistence-v2',
      folder: process.app.dataDir,
      version: 1,
      schema: STATE,
      initial: () => ({ entries: [] }),
    })
  }

  connect<T extends object>(connection: Connection<T>): T {
    const { key, type } = connection
    const value = this.#objects.connect(connection, () => untracked(() => this.#load(connection)))
    if (!this.#savers.has(key)) {
      const saver = frameEffect(() => this.#write(key, type.name, value))
      this.#savers.set(key, saver)
      saver.run()
    }
    return value
  }

  save(key: string): void {
    this.#savers.get(key)?.run()
  }

  remove(key: string): void {
    this.#savers.get(key)?.dispose()
    this.#savers.delete(key)
    this.#objects.entries.delete(key)
    if (this.#saved(key))
      this.#stored.update((draft) => {
        draft.entries = draft.entries.filter((each) => each.key !== key)
      })
  }

  keys(): string[] {
    const stored = this.#stored.value.entries.map(({ key }) => key)
    return [...new Set([...stored, ...this.#savers.keys()])]
  }

  #saved(key: string) {
    return this.#stored.value.entries.find((each) => each.key === key)
  }

  #load(connection: Connection): object {
    const { key, type, create } = connection
    const saved = this.#saved(key)
    if (saved === undefined) return defaultOf(connection)
    if (saved.type !== type.name) throw typeMismatch(connection, saved.type)
    return restore(create ? defaultOf(connection) : new type(), decode(saved.json) as object)
  }

  #write(key: string, type: string, value: object): void {
    const json = this.#attempt(key, 'serialization', () => encode(value))
    if (json === undefined || json === this.#saved(key)?.json || !this.process.isAlive) return
    this.#attempt(key, 'unknown', () =>
      this.#stored.update(({ entries }) => {
        const entry = entries.find((each) => each.key === key)
        if (entry) entry.json = json
        else entries.push({ key, type, json })
      }),
    )
  }

  #attempt<T>(key: string, reason: Reason, work: () => T): T | undefined {
    try {
      return work()
    } catch (cause) {
      const { onError } = this
      const message = cause instanceof Error ? cause.message : String(cause)
      if (!onError) throw new Error(`PersistenceV2 cannot save "${key}": ${message}`, { cause })
      untracked(() => onError(key, reason, message))
      return undefined
    }
  }
}

const persisted = () => currentProcess().local(PersistedObjects)

export class ConnectOptions<T extends object> {
  declare type: TypeConstructorWithArgs<T>
  declare key?: string
  declare defaultCreator?: StorageDefaultCreator<T>
  declare areaMode?: number
}

/** Objects that the whole app shares, and finds again at its next launch. */
export class PersistenceV2 extends AppStorageV2 {
  static override connect<T extends object>(
    type: TypeConstructorWithArgs<T>,
    keyOrDefaultCreator?: string | StorageDefaultCreator<T>,
    defaultCreator?: StorageDefaultCreator<T>,
  ): T | undefined {
    return persisted().connect(connectionOf(type, keyOrDefaultCreator, defaultCreator))
  }

  static globalConnect<T extends object>(options: ConnectOptions<T>): T | undefined {
    return PersistenceV2.connect(options.type, options.key, options.defaultCreator)
  }

  static save(keyOrType: KeyOrType): void {
    persisted().save(keyOf(keyOrType))
  }

  static override remove(keyOrType: KeyOrType): void {
    persisted().remove(keyOf(keyOrType))
  }

  static override keys(): string[] {
    return persisted().keys()
  }

  static notifyOnError(callback: PersistenceErrorCallback | undefined): void {
    persisted().onError = callback
  }
}
