// `JSON.parse` rounds large integers before Node 22 shows their text, and reorders numeric keys.

export const MAX_DEPTH = 1000

export enum BigIntMode {
  DEFAULT,
  PARSE_AS_BIGINT,
  ALWAYS_PARSE_AS_BIGINT,
}

export interface Reading {
  bigIntMode: BigIntMode
  array?: (items: unknown[]) => unknown
  object?: (entries: [string, unknown][]) => unknown
  /** What errors call an object. */
  objectName?: string
}

const SPACE = /[ \t\n\r]*/y
const LITERAL = /true|false|null/y
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const INTEGER = /^-?\d+$/

class Reader {
  #at = 0

  constructor(
    private readonly text: string,
    private readonly reading: Required<Reading>,
  ) {}

  whole(): unknown {
    const value = this.#value(0)
    if (this.#peek() !== undefined) this.#fail('Text')
    return value
  }

  #value(depth: number): unknown {
    const first = this.#peek()
    if (first === '"') return this.#string()
    if (first !== '[' && first !== '{') return this.#scalar()
    if (depth === MAX_DEPTH) throw new SyntaxError(`JSON may nest ${MAX_DEPTH} levels at most`)
    this.#at++
    const { array, object, objectName } = this.reading
    return first === '['
      ? array(this.#list(']', 'Array', () => this.#value(depth + 1)))
      : object(this.#list('}', objectName, () => this.#entry(depth + 1)))
  }

  #list<T>(end: string, name: string, read: () => T): T[] {
    const items: T[] = []
    if (this.#skip(end)) return items
    do items.push(read())
    while (this.#skip(','))
    return this.#skip(end) ? items : this.#fail(name)
  }

  #entry(depth: number): [string, unknown] {
    const { objectName } = this.reading
    if (this.#peek() !== '"') this.#fail(`${objectName} Prop`)
    const key = this.#string()
    return this.#skip(':') ? [key, this.#value(depth)] : this.#fail(objectName)
  }

  #string(): string {
    const start = this.#at++
    while (this.text[this.#at] !== '"') {
      if (this.#at >= this.text.length) this.#fail('end')
      this.#at += this.text[this.#at] === '\\' ? 2 : 1
    }
    return JSON.parse(this.text.slice(start, ++this.#at)) as string
  }

  #scalar(): unknown {
    const source = this.#match(NUMBER) ?? this.#match(LITERAL) ?? this.#fail('Text')
    const value: unknown = JSON.parse(source)
    const { bigIntMode } = this.reading
    const isBig =
      bigIntMode === BigIntMode.ALWAYS_PARSE_AS_BIGINT ||
      (bigIntMode === BigIntMode.PARSE_AS_BIGINT && !Number.isSafeInteger(value))
    return isBig && INTEGER.test(source) ? BigInt(source) : value
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at
    const found = pattern.exec(this.text)?.[0]
    this.#at += found?.length ?? 0
    return found
  }

  #peek(): string | undefined {
    this.#match(SPACE)
    return this.text[this.#at]
  }

  #skip(character: string): boolean {
    if (this.#peek() !== character) return false
    this.#at++
    return true
  }

  #fail(what: string): never {
    throw new SyntaxError(`Unexpected ${what} in JSON`)
  }
}

export const readJson = (text: string, reading: Reading): unknown =>
  new Reader(text, {
    array: (items) => items,
    object: Object.fromEntries,
    objectName: 'Object',
    ...reading,
  }).whole()
