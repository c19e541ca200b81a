// The containers that a task may share.

export * as default from './index.js'
export { BitVector } from './bit-vector.js'
export { Array, Map, Set } from './containers.js'
export * from './binary.js'
