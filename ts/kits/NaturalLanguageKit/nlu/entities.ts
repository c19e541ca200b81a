import type { Entity, EntityType } from '../../../text/index.js'

/** What requests and responses call each type of entity. */
const MODULE_OF_TYPE: Record<EntityType, string> = {
  datetime: 'time',
  email: 'email',
  expressNo: 'expressNo',
  flightNo: 'flightNo',
  location: 'location',
  name: 'name',
  phoneNo: 'phoneNum',
  url: 'url',
  verificationCode: 'verificationCode',
  idNo: 'idNo',
  trainNo: 'trainNo',
  team: 'team',
  league: 'league',
  movie: 'movie',
  tvDrama: 'tv',
  varietyShow: 'varietyShow',
  cartoon: 'anime',
}

/** A phone knows these, and the tagger does not. */
export const UNBUILT_MODULES = ['app', 'carNo']
export const MODULES = [...Object.values(MODULE_OF_TYPE), ...UNBUILT_MODULES]

/** The `entity` of a response. `sequence` counts through the whole text, from 1. */
export function groupByModule(entities: Entity[], wanted = MODULES): Record<string, object[]> {
  const groups: Record<string, object[]> = {}
  const chosen = entities.filter(({ type }) => wanted.includes(MODULE_OF_TYPE[type]))
  for (const [index, { type, text, start, value }] of chosen.entries()) {
    const group = (groups[MODULE_OF_TYPE[type]] ??= [])
    group.push({ oriText: text, charOffset: start, sequence: index + 1, ...value })
  }
  return groups
}
