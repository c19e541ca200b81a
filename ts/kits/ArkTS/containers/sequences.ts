import { BusinessError, parameterError } from '../../../device/business-error.js'

const OUT_OF_RANGE = 10200001
const EMPTY = 10200010
const NO_SUCH_ELEMENT = 10200017
const INITIAL_CAPACITY = 10

/** Items in order. They are in a plain property, so that a state variable can observe and copy them. */
abstract class Sequence<T> {
  protected items: T[] = []

  get length(): number {
    return this.items.length
  }

  isEmpty(): boolean {
    return this.length === 0
  }

  forEach(callback: (item: T, index: number, sequence: this) => void, self?: unknown): void {
    this.items.forEach((item, index) => callback.call(self, item, index, this))
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values()
  }
}

export class Stack<T> extends Sequence<T> {
  push(item: T): T {
    this.items.push(item)
    return item
  }

  pop(): T | undefined {
    return this.items.pop()
  }

  peek(): T | undefined {
    return this.items.at(-1)
  }

  locate(item: T): number {
    return this.items.indexOf(item)
  }
}

export class Queue<T> extends Sequence<T> {
  add(item: T): boolean {
    return this.items.push(item) > 0
  }

  getFirst(): T | undefined {
    return this.items[0]
  }

  pop(): T | undefined {
    return this.items.shift()
  }
}

export class Deque<T> extends Sequence<T> {
  insertFront(item: T): void {
    this.items.unshift(item)
  }

  insertEnd(item: T): void {
    this.items.push(item)
  }

  popFirst(): T | undefined {
    return this.items.shift()
  }

  popLast(): T | undefined {
    return this.items.pop()
  }

  getFirst(): T | undefined {
    return this.items[0]
  }

  getLast(): T | undefined {
    return this.items.at(-1)
  }

  has(item: T): boolean {
    return this.items.includes(item)
  }
}

const indexIn = (key: string | symbol) =>
  typeof key === 'string' && /^\d+$/.test(key) ? Number(key) : undefined

/** What the three kinds of list share. An item can also be reached as `list[index]`. */
export class ArrayList<T> extends Deque<T> {
  [index: number]: T
  private reserved = INITIAL_CAPACITY

  constructor() {
    super()
    return new Proxy(this, {
      get: (list, key, self) =>
        indexIn(key) === undefined
          ? Reflect.get(list, key, self)
          : list.get(list.checked(indexIn(key)!)),
      set: (list, key, value: T) =>
        indexIn(key) === undefined
          ? Reflect.set(list, key, value)
          : (list.set(indexIn(key)!, value), true),
    })
  }

  add(item: T): boolean {
    return this.items.push(item) > 0
  }

  insert(item: T, index: number): void {
    this.items.splice(this.checked(index, this.length), 0, item)
  }

  get(index: number): T | undefined {
    return this.items[index]
  }

  set(index: number, item: T): T {
    return (this.items[this.checked(index)] = item)
  }

  getIndexOf(item: T): number {
    return this.items.indexOf(item)
  }

  getLastIndexOf(item: T): number {
    return this.items.lastIndexOf(item)
  }

  removeByIndex(index: number): T {
    return this.items.splice(this.checked(index), 1)[0] as T
  }

  remove(item: T): boolean {
    return this.removeAt(this.getIndexOf(item))
  }

  removeByRange(from: number, to: number): void {
    this.checkRange(from, to)
    this.items.splice(from, to - from)
  }

  replaceAllElements(callback: (item: T, index: number, list: this) => T, self?: unknown): void {
    this.items = this.items.map((item, index) => callback.call(self, item, index, this))
  }

  sort(compare: (a: T, b: T) => number = (a, b) => Number(a > b) - Number(a < b)): void {
    this.items.sort(compare)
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
    return Math.max(this.reserved, this.length)
  }

  increaseCapacityTo(capacity: number): void {
    if (typeof capacity !== 'number') throw parameterError('The capacity must be a number.')
    if (capacity > this.length) this.reserved = capacity
  }

  trimToCurrentLength(): void {
    this.reserved = this.length
  }

  protected removeAt(index: number): boolean {
    return index >= 0 && this.items.splice(index, 1).length > 0
  }

  protected checked(index: number, most = this.length - 1): number {
    if (typeof index !== 'number') throw parameterError('The index must be a number.')
    if (Number.isInteger(index) && index >= 0 && index <= most) return index
    throw new BusinessError(
      OUT_OF_RANGE,
      `The value of "index" is out of range. It must be >= 0 && <= ${most}. Received value is: ${index}`,
    )
  }

  /** A range holds at least one item. */
  private checkRange(from: number, to: number): void {
    this.checked(from, this.checked(to, this.length) - 1)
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
    throw new BusinessError(NO_SUCH_ELEMENT, 'The element does not exist in this container.')
  }

  private nonEmpty(): this {
    if (this.isEmpty()) throw new BusinessError(EMPTY, 'Container is empty.')
    return this
  }
}
