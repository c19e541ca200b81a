import { pbkdf2Sync, randomBytes } from 'node:crypto'
import { statSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import type { App } from '../../../device/app.js'
import type { Device } from '../../../device/device.js'
import { Locks } from '../../../device/locks.js'
import { StoredState } from '../../../device/stored-state.js'
import { Connection, NO_KEY } from '../../../system/database/connection.js'
import { integer } from '../../../util/validate.js'

const KEY_BYTES = 32
export const DEFAULT_ITERATIONS = 10_000

/** The cipher is always SQLCipher 4's, so only `rekey` looks at the fields that choose one. */
export const cryptoParam = v.looseObject({
  encryptionKey: v.instance(Uint8Array),
  iterationCount: v.optional(integer(0, 2 ** 31 - 1)),
})

export interface Encryption {
  encrypt?: boolean | null | undefined
  cryptoParam?: v.InferInput<typeof cryptoParam> | null | undefined
}

const hexKey = v.pipe(v.string(), v.hexadecimal())
/** While an entry has a `nextKey`, a change of key has begun, and the store has one of the two. */
const keyEntry = v.object({ key: hexKey, nextKey: v.optional(hexKey), isInUse: v.boolean() })

const randomKey = () => randomBytes(KEY_BYTES).toString('hex')
const rawKey = (hex: string) => `x'${hex}'`

/** Each key outlives its store, so that the store's backups still open. */
const format = {
  name: 'store-keys',
  version: 2,
  schema: v.record(v.string(), keyEntry),
  initial: (): Record<string, v.InferOutput<typeof keyEntry>> => ({}),
}

const nameOf = ({ dataDir }: Device, file: string) =>
  path.relative(dataDir, file).replaceAll(path.sep, '/')

/** The key that the system keeps outside the app's sandbox. As on the platform, `encrypt` counts only when a store is made. */
function systemKey(device: Device, file: string, encrypt: boolean): string | undefined {
  const keys = new StoredState(device, format)
  const name = nameOf(device, file)
  const entry = keys.exclusively(() => {
    const isNew = !statSync(file, { throwIfNoEntry: false })?.size
    if (isNew && encrypt !== (keys.value[name]?.isInUse ?? false))
      keys.update(
        (draft) => (draft[name] = { key: draft[name]?.key ?? randomKey(), isInUse: encrypt }),
      )
    const nextKey = keys.value[name]?.nextKey
    if (!isNew && nextKey && Connection.opens(device, file, rawKey(nextKey)))
      keys.update((draft) => (draft[name] = { key: nextKey, isInUse: true }))
    return keys.value[name]
  })
  if (encrypt && !entry?.isInUse)
    device.log.warn('relationalStore', `${name} was made without encryption, and stays so.`)
  return entry?.isInUse ? entry.key : undefined
}

/** A store's key, as SQLCipher takes it. */
export function keyOf(
  device: Device,
  file: string,
  { encrypt, cryptoParam: own }: Encryption = {},
): string {
  const hex =
    encrypt && own?.encryptionKey.length
      ? pbkdf2Sync(
          own.encryptionKey,
          'ohkits',
          own.iterationCount || DEFAULT_ITERATIONS,
          KEY_BYTES,
          'sha256',
        ).toString('hex')
      : systemKey(device, file, Boolean(encrypt))
  return hex === undefined ? NO_KEY : rawKey(hex)
}

/** The new key is on disk before `apply` uses it, so that a crash at any point loses nothing. */
export async function changeSystemKey(
  device: Device,
  file: string,
  apply: (key: string) => Promise<void>,
): Promise<void> {
  const keys = new StoredState(device, format)
  const name = nameOf(device, file)
  await device.service(Locks).holdingAsync('rekey', async () => {
    // One that an earlier attempt left may be the store's already, so it is never replaced.
    const nextKey = keys.value[name]?.nextKey ?? randomKey()
    keys.update((draft) => (draft[name]!.nextKey = nextKey))
    await apply(rawKey(nextKey))
    keys.update((draft) => (draft[name] = { key: nextKey, isInUse: true }))
  })
}

/** Lets a backup be opened as a store of its own. */
export function copySystemKey(device: Device, store: string, backup: string): void {
  const keys = new StoredState(device, format)
  const from = nameOf(device, store)
  const to = nameOf(device, backup)
  keys.exclusively(() => {
    const entry = keys.value[from] ?? (keys.value[to] && { ...keys.value[to], isInUse: false })
    if (entry) keys.update((draft) => (draft[to] = entry))
  })
}

/** Drops the keys of an uninstalled app's stores. */
export function forgetSystemKeys({ device, dataDir }: App): void {
  const folder = `${nameOf(device, dataDir)}/`
  new StoredState(device, format).update((draft) => {
    for (const name of Object.keys(draft)) if (name.startsWith(folder)) delete draft[name]
  })
}
