export * as fileIo from './fs/index.js'
export * as fileUri from './fileUri/index.js'
export * as hash from './hash/index.js'
export * as picker from './picker/index.js'
