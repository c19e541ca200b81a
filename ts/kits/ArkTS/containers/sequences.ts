import { checkCallable, checkIndex } from './checks.js'

const indexIn = (key: string | symbol) =>
  typeof key === 'string' && /^-?\d+$/.test(key) ? Number(key) : undefined

/**
 * Items in order, each also reached as `sequence[index]`. They are in a plain property, so that a
 * state variable can observe and copy them.
 */
abstract class Sequence<T> {
  [index: number]: T
  protected items: T[] = []

  constructor() {
    return new Proxy(this, {
      get(sequence, key, self) {
        const index = indexIn(key)
        if (index === undefined) return Reflect.get(sequence, key, self)
        return sequence.items[checkIndex(index, sequence.length)]
      },
      set(sequence, key, value: T) {
        const index = indexIn(key)
        if (index === undefined) return Reflect.set(sequence, key, value)
        sequence.items[checkIndex(index, sequence.length)] = value
        return true
      },
    })
  }

  get length(): number {
    return this.items.length
  }

  isEmpty(): boolean {
    return this.length === 0
  }

  forEach(callback: (item: T, index: number, sequence: this) => void, self?: unknown): void {
    checkCallable(callback)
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
