// The containers that a task may share. They are JavaScript's own, marked so.

class SharedArray<T> extends Array<T> {
  static create<T>(length: number, value: T): SharedArray<T> {
    return new SharedArray<T>(length).fill(value)
  }

  shrinkTo(length: number): void {
    this.length = Math.min(this.length, length)
  }

  extendTo(length: number, value: T): void {
    while (this.length < length) this.push(value)
  }
}

class SharedMap<K, V> extends Map<K, V> {}
class SharedSet<T> extends Set<T> {}

export * as default from './index.js'
export { SharedArray as Array, SharedMap as Map, SharedSet as Set }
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
