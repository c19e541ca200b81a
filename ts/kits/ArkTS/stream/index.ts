export * as default from './index.js'

export { Duplex, Transform } from './duplex.js'
export { Readable } from './readable.js'
export { Writable } from './writable.js'
