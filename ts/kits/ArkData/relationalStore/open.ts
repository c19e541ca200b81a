import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { platform } from 'node:os'
import path from 'node:path'

import type { BusinessError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { Turns } from '../../../util/turns.js'
import { fileOnHost, onHost, type StoreConfig } from './config.js'
import { Connection, type Place } from '../../../system/database/connection.js'
import { RebuildType } from '../../../system/database/enums.js'
import { CODES, failure } from '../../../system/database/errors.js'
import { keyOf } from './keys.js'
import { rekey } from './rekey.js'
import { RdbStore } from './store.js'

const SUFFIXES = ['', '-wal', '-shm', '-journal']

interface Opened {
  store: RdbStore
  /** Absent once it has been deleted. */
  file: string | undefined
  place: Place
  securityLevel: StoreConfig['securityLevel']
}

/** The stores that one process has open. Asking for one again gives the same object. */
export class OpenStores {
  #opened: Opened[] = []
  readonly #turns = new Turns()

  constructor(private readonly process: AppProcess) {
    process.onExit(async () =>
      this.#turns.take(
        async () => void (await Promise.all(this.#opened.map(async ({ store }) => store.close()))),
      ),
    )
  }

  async open(appPath: string, config: StoreConfig): Promise<RdbStore> {
    const file = onHost(this.process, appPath)
    const { securityLevel } = config
    return this.#inTurn(async () => {
      const place = {
        file: config.persist === false ? undefined : file,
        isReadOnly: Boolean(config.isReadOnly || config.rootDir),
        key: keyOf(this.process.device, file, config),
      }
      this.#opened = this.#opened.filter(({ store }) => !store.isClosed)
      const known = this.#opened.find(
        (each) =>
          each.file === file &&
          each.place.isReadOnly === place.isReadOnly &&
          each.place.key === place.key,
      )
      if (known && securityLevel < known.securityLevel)
        throw failure(
          'configChanged',
          'StoreConfig is changed. A security level can only be raised.',
        )
      if (known) return Object.assign(known, { securityLevel }).store
      const store = await this.#create(appPath, file, place, config)
      this.#opened.push({ store, file, place, securityLevel })
      return store
    })
  }

  /** As on the platform, an object that is still held goes on working, on a file that has no name. */
  async delete(appPath: string): Promise<void> {
    const file = fileOnHost(this.process, appPath)
    await this.#inTurn(async () => {
      for (const opened of this.#opened.filter((each) => each.file === file)) {
        opened.file = undefined
        if (platform() === 'win32') await opened.store.close()
      }
      for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true })
    })
  }

  async #create(
    appPath: string,
    file: string,
    place: Place,
    { allowRebuild, cryptoParam }: StoreConfig,
  ): Promise<RdbStore> {
    const { process } = this
    if (!place.isReadOnly) mkdirSync(path.dirname(file), { recursive: true })
    const storeOn = async (rebuilt: RebuildType) => {
      const connection = await Connection.open(process.device, place)
      const changeKey = async (next: StoreConfig['cryptoParam']) =>
        this.#inTurn(async () => {
          // The name, and the key that is kept for it, may be another store's by then.
          if (!this.#opened.some((each) => each.place === place && each.file === file))
            throw failure('closed', 'The store has been closed or deleted.')
          await rekey(process.device, connection, cryptoParam, next)
        })
      return new RdbStore(process, connection, {
        folder: path.posix.dirname(appPath),
        rebuilt,
        changeKey,
      })
    }
    try {
      return await storeOn(RebuildType.NONE)
    } catch (error) {
      if (!allowRebuild || place.isReadOnly || (error as BusinessError).code !== CODES.corrupted)
        throw error
      // The platform deletes the damaged file. Here it is kept, in case something can be saved.
      const kept = `${file}.damaged-${process.device.clock.now()}`
      for (const suffix of SUFFIXES)
        if (existsSync(file + suffix)) renameSync(file + suffix, kept + suffix)
      return storeOn(RebuildType.REBUILT)
    }
  }

  async #inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (!this.process.isAlive) throw failure('closed', 'The app has ended.')
    return this.process.device.clock.hold(this.#turns.take(work))
  }
}
