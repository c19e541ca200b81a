// The containers that a task may share.

export * as default from './index.js'
export { BitVector } from './bit-vector.js'
export { Array, Map, Set } from './containers.js'
export const {
  ArrayBuffer,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
} = globalThis
