export type { Entity, EntityOptions, EntityType, ListedEntityType } from './entities.js'
export {
  type DictionaryOptions,
  type Granularity,
  Tagger,
  type TagOptions,
  type WordOptions,
} from './tagger.js'
export type { Tag } from './tags.js'
export type { TimeValue } from './time/index.js'
export type { Token } from './unpack.js'
