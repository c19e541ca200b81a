import { BusinessError, parameterError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { type AssetMap, checkTags, SEARCHABLE } from './attributes.js'
import { Challenges } from './challenges.js'
import { AuthType, ErrorCode, ReturnType, Tag } from './enums.js'
import { AssetStore, notFound } from './store.js'

const QUERY_TAGS = [
  ...SEARCHABLE,
  Tag.AUTH_CHALLENGE,
  Tag.AUTH_TOKEN,
  Tag.RETURN_TYPE,
  Tag.RETURN_LIMIT,
  Tag.RETURN_OFFSET,
  Tag.RETURN_ORDERED_BY,
]

export function queryAssets(caller: AppProcess, query: AssetMap): AssetMap[] {
  checkTags(query, [], QUERY_TAGS)
  const wantsSecret = query.get(Tag.RETURN_TYPE) === ReturnType.ALL
  if (wantsSecret && !query.has(Tag.ALIAS)) {
    const message = 'The capability is not supported. A query for a secret needs the tag ALIAS.'
    throw new BusinessError(ErrorCode.UNSUPPORTED, message)
  }
  const assets = caller.device.service(AssetStore).find(caller.app.bundleName, query)
  for (const asset of assets) {
    if (!wantsSecret) asset.delete(Tag.SECRET)
    else if (asset.get(Tag.AUTH_TYPE) === AuthType.ANY) requireUser(caller, query)
  }
  return wantsSecret ? assets : pageOf(assets, query)
}

function requireUser(caller: AppProcess, query: AssetMap): void {
  const challenge = query.get(Tag.AUTH_CHALLENGE)
  const token = query.get(Tag.AUTH_TOKEN)
  if (typeof challenge !== 'object' || typeof token !== 'object')
    throw parameterError('The secret of this asset needs the tags AUTH_CHALLENGE and AUTH_TOKEN.')
  caller.local(Challenges).requireAnswered(challenge, token)
}

function pageOf(assets: AssetMap[], query: AssetMap): AssetMap[] {
  const label = query.get(Tag.RETURN_ORDERED_BY) as Tag | undefined
  if (label !== undefined) {
    const keyOf = (asset: AssetMap) => (asset.get(label) ?? new Uint8Array()) as Uint8Array
    assets.sort((a, b) => Buffer.compare(keyOf(a), keyOf(b)))
  }
  const offset = Number(query.get(Tag.RETURN_OFFSET) ?? 0)
  const page = assets.slice(offset, offset + Number(query.get(Tag.RETURN_LIMIT) ?? Infinity))
  if (page.length === 0) throw notFound()
  return page
}
