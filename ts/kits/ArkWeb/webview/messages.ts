import { types } from 'node:util'

import { webError } from './errors.js'

/** `JsMessageType` has the same numbers, and lacks the last. */
const TYPES = {
  NOT_SUPPORT: 0,
  STRING: 1,
  NUMBER: 2,
  BOOLEAN: 3,
  ARRAY_BUFFER: 4,
  ARRAY: 5,
  ERROR: 6,
}

type Scalar = string | number | boolean

function typeOf(value: unknown): number {
  if (typeof value === 'string') return TYPES.STRING
  if (typeof value === 'number') return TYPES.NUMBER
  if (typeof value === 'boolean') return TYPES.BOOLEAN
  if (types.isArrayBuffer(value)) return TYPES.ARRAY_BUFFER
  if (Array.isArray(value)) return TYPES.ARRAY
  return types.isNativeError(value) ? TYPES.ERROR : TYPES.NOT_SUPPORT
}

export class JsMessageExt {
  /** @internal */
  value: unknown
  protected type: number

  /** Other objects arrive as their JSON. */
  constructor(value?: unknown) {
    const isOther =
      typeof value === 'object' && value !== null && typeOf(value) === TYPES.NOT_SUPPORT
    this.value = isOther
      ? JSON.stringify(value)
      : structuredClone(typeOf(value) ? value : undefined)
    this.type = typeOf(this.value)
  }

  getType(): number {
    return this.type
  }

  getString(): string {
    return this.read(TYPES.STRING) as string
  }

  getNumber(): number {
    return this.read(TYPES.NUMBER) as number
  }

  getBoolean(): boolean {
    return this.read(TYPES.BOOLEAN) as boolean
  }

  getArrayBuffer(): ArrayBuffer {
    return this.read(TYPES.ARRAY_BUFFER) as ArrayBuffer
  }

  getArray(): Scalar[] {
    return this.read(TYPES.ARRAY) as Scalar[]
  }

  protected read(type: number): unknown {
    if (this.type !== type) throw webError('wrongType')
    return this.value
  }
}

export class WebMessageExt extends JsMessageExt {
  getError(): Error {
    return this.read(TYPES.ERROR) as Error
  }

  setType(type: number): void {
    if (!Object.values(TYPES).includes(type)) throw webError('wrongType')
    this.type = type
  }

  setString(message: string): void {
    this.#write(TYPES.STRING, message)
  }

  setNumber(message: number): void {
    this.#write(TYPES.NUMBER, message)
  }

  setBoolean(message: boolean): void {
    this.#write(TYPES.BOOLEAN, message)
  }

  setArrayBuffer(message: ArrayBuffer): void {
    this.#write(TYPES.ARRAY_BUFFER, message)
  }

  setArray(message: Scalar[]): void {
    this.#write(TYPES.ARRAY, message)
  }

  setError(message: Error): void {
    this.#write(TYPES.ERROR, message)
  }

  #write(type: number, message: unknown): void {
    if (typeOf(message) !== type) throw webError('wrongType')
    this.type = type
    this.value = message
  }
}
