import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { describeIssue, integer } from '../../../util/validate.js'
import * as enums from './enums.js'
import { Tag } from './enums.js'

export type Value = boolean | number | Uint8Array
export type AssetMap = Map<Tag, Value>

export const CHALLENGE_BYTES = 32

const CRITICAL_LABELS = [
  Tag.DATA_LABEL_CRITICAL_1,
  Tag.DATA_LABEL_CRITICAL_2,
  Tag.DATA_LABEL_CRITICAL_3,
  Tag.DATA_LABEL_CRITICAL_4,
]

export const NORMAL_LABELS = [
  Tag.DATA_LABEL_NORMAL_1,
  Tag.DATA_LABEL_NORMAL_2,
  Tag.DATA_LABEL_NORMAL_3,
  Tag.DATA_LABEL_NORMAL_4,
  Tag.DATA_LABEL_NORMAL_LOCAL_1,
  Tag.DATA_LABEL_NORMAL_LOCAL_2,
  Tag.DATA_LABEL_NORMAL_LOCAL_3,
  Tag.DATA_LABEL_NORMAL_LOCAL_4,
]

const LABELS = [...CRITICAL_LABELS, ...NORMAL_LABELS]

/** The tags that an asset is stored with, and found by. */
export const SEARCHABLE = [
  Tag.ALIAS,
  Tag.ACCESSIBILITY,
  Tag.REQUIRE_PASSWORD_SET,
  Tag.AUTH_TYPE,
  Tag.SYNC_TYPE,
  Tag.IS_PERSISTENT,
  Tag.REQUIRE_ATTR_ENCRYPTED,
  Tag.WRAP_TYPE,
  ...LABELS,
]

const bytes = (most: number, least = 1) =>
  v.pipe(v.instance(Uint8Array), v.minLength(least), v.maxLength(most))

const VALUES = new Map<Tag, v.GenericSchema>([
  [Tag.SECRET, bytes(1024)],
  [Tag.ALIAS, bytes(256)],
  [Tag.ACCESSIBILITY, v.enum(enums.Accessibility)],
  [Tag.REQUIRE_PASSWORD_SET, v.boolean()],
  [Tag.AUTH_TYPE, v.enum(enums.AuthType)],
  [Tag.AUTH_VALIDITY_PERIOD, integer(1, 600)],
  [Tag.AUTH_CHALLENGE, bytes(CHALLENGE_BYTES, CHALLENGE_BYTES)],
  [Tag.AUTH_TOKEN, bytes(1024)],
  [Tag.SYNC_TYPE, integer(0, 0b111)],
  [Tag.IS_PERSISTENT, v.boolean()],
  [Tag.RETURN_TYPE, v.enum(enums.ReturnType)],
  [Tag.RETURN_LIMIT, integer(1, 0x1_0000)],
  [Tag.RETURN_OFFSET, integer(0, 0xffff_ffff)],
  [Tag.RETURN_ORDERED_BY, v.picklist(LABELS)],
  [Tag.CONFLICT_RESOLUTION, v.enum(enums.ConflictResolution)],
  [Tag.REQUIRE_ATTR_ENCRYPTED, v.boolean()],
  [Tag.WRAP_TYPE, v.enum(enums.WrapType)],
  ...LABELS.map((label) => [label, bytes(2048)] as const),
])

/** Throws 401 unless `map` has every required tag, no others but optional ones, and fit values. */
export function checkTags(map: AssetMap, required: Tag[], optional: Tag[]): void {
  if (map.has(Tag.GROUP_ID)) notBuilt('asset.Tag.GROUP_ID', '@ohos.security.asset')
  const missing = required.find((tag) => !map.has(tag))
  if (missing !== undefined) throw parameterError(`The tag ${Tag[missing]} is required.`)
  for (const [tag, value] of map) {
    const schema = VALUES.get(tag)
    if (!schema || !(required.includes(tag) || optional.includes(tag)))
      throw parameterError(`The tag ${Tag[tag] ?? tag} is not allowed here.`)
    const { issues } = v.safeParse(schema, value)
    if (issues) throw parameterError(describeIssue(Tag[tag], issues[0]))
  }
}
