export { Tagger, type TagOptions, type WordOptions } from './tagger.js'
export type { Tag } from './tags.js'
export type { Token } from './unpack.js'
