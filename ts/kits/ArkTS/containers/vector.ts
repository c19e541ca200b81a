import { checkInteger, checkWithin } from './checks.js'
import { ArrayList } from './lists.js'

const MOST_ITEMS = 2 ** 31 - 1

function checkBounds(index: number, length: number): number {
  if (index < 0 || index >= length) throw new RangeError('the index is out-of-bounds')
  return index
}

function checkSpan(from: number, to: number, length: number): void {
  if (from >= to) throw new RangeError('the fromIndex cannot be less than or equal to toIndex')
  if (from < 0 || from >= length || to > length)
    throw new RangeError('the fromIndex or the toIndex is out-of-bounds')
}

/** It is older than the error codes, so a bad index is a `RangeError`. */
export class Vector<T> extends ArrayList<T> {
  getFirstElement(): T | undefined {
    return this.getFirst()
  }

  getLastElement(): T | undefined {
    return this.getLast()
  }

  getIndexFrom(item: T, index: number): number {
    return this.items.indexOf(item, checkInteger('index', index))
  }

  getLastIndexFrom(item: T, index: number): number {
    return this.items.lastIndexOf(item, checkInteger('index', index))
  }

  override insert(item: T, index: number): void {
    super.insert(item, checkBounds(index, this.length + 1))
  }

  override set(index: number, item: T): T {
    return super.set(checkBounds(index, this.length), item)
  }

  override removeByIndex(index: number): T {
    return super.removeByIndex(checkBounds(index, this.length))
  }

  /** The range may run past the end. */
  override removeByRange(from: number, to: number): void {
    checkSpan(from, to, from < this.length ? Infinity : this.length)
    super.removeByRange(from, Math.min(to, this.length))
  }

  subVector(from: number, to: number): this {
    checkSpan(from, to, this.length)
    return this.subArrayList(from, to)
  }

  setLength(length: number): void {
    checkWithin('newSize', length, 0, MOST_ITEMS)
    this.items = Array.from({ length }, (_, index) => this.items[index] as T)
  }

  copyToArray(array: T[]): void {
    Object.assign(array, this.items)
  }

  override toString(): string {
    return this.items.join()
  }

  protected override grown(capacity: number): number {
    return capacity * 2
  }
}
