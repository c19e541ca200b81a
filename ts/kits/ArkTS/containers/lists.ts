import { BusinessError } from '../../../device/business-error.js'
import {
  checkCallable,
  checkIndex,
  checkInteger,
  checkNotEmpty,
  checkNumber,
  checkWithin,
} from './checks.js'
import { Deque } from './sequences.js'

const NO_SUCH_ELEMENT = 10200017
const INITIAL_CAPACITY = 10

const ascending = <T>(a: T, b: T) => Number(a > b) - Number(a < b)

/** Also what the other kinds of list share. */
export class ArrayList<T> extends Deque<T> {
  private reserved = INITIAL_CAPACITY

  add(item: T): boolean {
    return this.items.push(item) > 0
  }

  insert(item: T, index: number): void {
    this.items.splice(checkIndex(index, this.length + 1), 0, item)
  }

  get(index: number): T | undefined {
    return this.items[checkInteger('index', index)]
  }

  set(index: number, item: T): T {
    return (this.items[checkIndex(index, this.length)] = item)
  }

  getIndexOf(item: T): number {
    return this.items.indexOf(item)
  }

  getLastIndexOf(item: T): number {
    return this.items.lastIndexOf(item)
  }

  removeByIndex(index: number): T {
    return this.items.splice(checkIndex(index, this.length), 1)[0] as T
  }

  remove(item: T): boolean {
    return this.removeAt(this.getIndexOf(item))
  }

  removeByRange(from: number, to: number): void {
    this.checkRange(from, to)
    this.items.splice(from, to - from)
  }

  replaceAllElements(callback: (item: T, index: number, list: this) => T, self?: unknown): void {
    checkCallable(callback)
    this.items = this.items.map((item, index) => callback.call(self, item, index, this))
  }

  sort(compare?: (a: T, b: T) => number): void {
    checkCallable(compare ?? ascending, 'comparator')
    this.items.sort(compare ?? ascending)
  }

  subArrayList(from: number, to: number): this {
    this.checkRange(from, to)
    return this.of(this.items.slice(from, to))
  }

  clone(): this {
    return this.of([...this.items])
  }

  clear(): void {
    this.items = []
  }

  convertToArray(): T[] {
    return [...this.items]
  }

  getCapacity(): number {
    while (this.reserved < this.length)
      this.reserved = Math.max(this.grown(this.reserved), this.reserved + 1)
    return this.reserved
  }

  increaseCapacityTo(capacity: number): void {
    checkNumber('newCapacity', capacity)
    if (capacity > this.length) this.reserved = capacity
  }

  trimToCurrentLength(): void {
    this.reserved = this.length
  }

  protected removeAt(index: number): boolean {
    return index >= 0 && this.items.splice(index, 1).length > 0
  }

  protected grown(capacity: number): number {
    return Math.floor(capacity * 1.5)
  }

  /** A range holds at least one item. */
  private checkRange(from: number, to: number): void {
    checkNumber('fromIndex', from)
    checkNumber('toIndex', to)
    checkWithin('fromIndex', from, 0, Math.min(this.length, to) - 1)
    checkWithin('toIndex', to, 0, this.length)
  }

  private of(items: T[]): this {
    const list = new (this.constructor as new () => this)()
    list.items = items
    return list
  }
}

export class List<T> extends ArrayList<T> {
  getSubList(from: number, to: number): this {
    return this.subArrayList(from, to)
  }

  equal(other: unknown): boolean {
    return (
      other instanceof List &&
      other.length === this.length &&
      this.items.every((item, at) => item === other.get(at))
    )
  }
}

export class LinkedList<T> extends ArrayList<T> {
  /** Its arguments are the other way round. */
  override insert(index: T | number, item: T | number): void {
    super.insert(item as T, index as number)
  }

  addFirst(item: T): void {
    this.insertFront(item)
  }

  removeFirst(): T {
    return this.nonEmpty().removeByIndex(0)
  }

  removeLast(): T {
    return this.nonEmpty().removeByIndex(this.length - 1)
  }

  removeFirstFound(item: T): boolean {
    return this.holding(item).remove(item)
  }

  removeLastFound(item: T): boolean {
    return this.holding(item).removeAt(this.getLastIndexOf(item))
  }

  private holding(item: T): this {
    if (this.nonEmpty().has(item)) return this
    throw new BusinessError(NO_SUCH_ELEMENT, 'The element does not exist in this container')
  }

  private nonEmpty(): this {
    checkNotEmpty(this.length)
    return this
  }
}
