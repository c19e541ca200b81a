import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { LanguageService } from '../service.js'
import { EntityType } from './entity-type.js'

export * as default from './index.js'
export { EntityType }

export interface WordSegment {
  word: string
  wordTag: string
}

export interface EntityConfig {
  /** Default: every type. */
  entityTypes?: EntityType[]
}

export interface Entity {
  text: string
  charOffset: number
  type: EntityType
  /** JSON: `{ text }`, and for a time its `start` and any `end`, in epoch milliseconds. */
  jsonObject: string
}

const MAX_CHARACTERS = 1000

const api = new Api('textProcessing', { badArguments: 'reject' })
const text = v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_CHARACTERS))
const config = v.nullish(v.object({ entityTypes: v.optional(v.array(v.enum(EntityType))) }), {})

export const init = api.operation('init', [], async ({ device }) => {
  await device.clock.hold(device.service(LanguageService).warmUp())
  return true
}).async

/** The dictionary is shared by the whole process, so there is nothing of the app's to free. */
export const release = api.operation('release', [], () => true).async

export const getWordSegment = api.operation(
  'getWordSegment',
  [text],
  ({ device }, text): WordSegment[] => {
    const tokens = device.service(LanguageService).tagger.tag(text)
    return tokens.map(({ word, tag }) => ({ word, wordTag: tag }))
  },
).async

export const getEntity = api.operation(
  'getEntity',
  [text, config],
  ({ device }, text, { entityTypes }): Entity[] => {
    const wanted: string[] = entityTypes?.length ? entityTypes : Object.values(EntityType)
    return device
      .service(LanguageService)
      .tagger.entities(text, { now: device.clock.now(), timeZone: device.timeZone })
      .filter(({ type }) => wanted.includes(type))
      .map(({ type, text, start, value }) => ({
        text,
        charOffset: start,
        type: type as EntityType,
        jsonObject: JSON.stringify({ text, ...value }),
      }))
  },
).async
