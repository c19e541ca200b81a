import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import { hasStoredState, StoredState } from '../../../device/stored-state.js'
import { type AssetMap, SEARCHABLE, type Value } from './attributes.js'
import { ErrorCode, Tag } from './enums.js'

const NAME = 'assets'

const storedAsset = v.object({
  bundleName: v.string(),
  /** By the name of the tag. Bytes are in base64. */
  attributes: v.record(v.string(), v.union([v.boolean(), v.number(), v.string()])),
})

type StoredAsset = v.InferOutput<typeof storedAsset>
type Attributes = StoredAsset['attributes']

const encodeValue = (value: Value) =>
  typeof value === 'object' ? Buffer.from(value).toString('base64') : value

function encode(map: AssetMap): Attributes {
  return Object.fromEntries([...map].map(([tag, value]) => [Tag[tag], encodeValue(value)]))
}

function decode({ attributes }: StoredAsset): AssetMap {
  return new Map(
    Object.entries(attributes).map(([name, value]) => [
      Tag[name as keyof typeof Tag],
      typeof value === 'string' ? new Uint8Array(Buffer.from(value, 'base64')) : value,
    ]),
  )
}

/** Assets whose attributes are encrypted are a store apart, which a query has to ask for. */
function matching(bundleName: string, query: AssetMap): (asset: StoredAsset) => boolean {
  const wanted = Object.entries({
    REQUIRE_ATTR_ENCRYPTED: false,
    ...encode(new Map([...query].filter(([tag]) => SEARCHABLE.includes(tag)))),
  })
  return (asset) =>
    asset.bundleName === bundleName &&
    wanted.every(([name, value]) => asset.attributes[name] === value)
}

function found(assets: StoredAsset[]): StoredAsset[] {
  if (assets.length === 0) throw notFound()
  return assets
}

export function notFound(): BusinessError {
  return new BusinessError(ErrorCode.NOT_FOUND, 'The asset is not found.')
}

/** Every app's assets, oldest first. They are outside its folder, as some outlive it. */
export class AssetStore {
  readonly #state: StoredState<{ assets: StoredAsset[] }>

  constructor(private readonly device: Device) {
    this.#state = new StoredState(device, {
      name: NAME,
      version: 1,
      schema: v.object({ assets: v.array(storedAsset) }),
      initial: () => ({ assets: [] }),
    })
  }

  add(bundleName: string, asset: AssetMap, { overwrite }: { overwrite: boolean }): void {
    const identity = [Tag.ALIAS, Tag.REQUIRE_ATTR_ENCRYPTED]
    const isSame = matching(
      bundleName,
      new Map([...asset].filter(([tag]) => identity.includes(tag))),
    )
    this.#state.update((draft) => {
      if (!overwrite && draft.assets.some(isSame))
        throw new BusinessError(ErrorCode.DUPLICATED, 'The asset already exists.')
      draft.assets = draft.assets.filter((each) => !isSame(each))
      draft.assets.push({ bundleName, attributes: this.#stamped(asset) })
    })
  }

  /** Like `update` and `remove`, this throws when nothing matches. */
  find(bundleName: string, query: AssetMap): AssetMap[] {
    return found(this.#state.value.assets.filter(matching(bundleName, query))).map(decode)
  }

  update(bundleName: string, query: AssetMap, changes: AssetMap): void {
    this.#state.update(({ assets }) => {
      for (const { attributes } of found(assets.filter(matching(bundleName, query))))
        Object.assign(attributes, this.#stamped(changes))
    })
  }

  remove(bundleName: string, query: AssetMap): void {
    this.#state.update((draft) => {
      const removed = new Set(found(draft.assets.filter(matching(bundleName, query))))
      draft.assets = draft.assets.filter((each) => !removed.has(each))
    })
  }

  forget(bundleName: string): void {
    if (!hasStoredState(this.device, NAME)) return
    this.#state.update((draft) => {
      draft.assets = draft.assets.filter(
        (each) => each.bundleName !== bundleName || each.attributes['IS_PERSISTENT'] === true,
      )
    })
  }

  #stamped(map: AssetMap): Attributes {
    return encode(new Map(map).set(Tag.UPDATE_TIME, Buffer.from(String(this.device.clock.now()))))
  }
}
