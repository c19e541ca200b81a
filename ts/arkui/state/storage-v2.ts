import { currentProcess } from '../../device/current.js'

export type TypeConstructorWithArgs<T> = new (...args: never[]) => T
export type StorageDefaultCreator<T> = () => T
export type KeyOrType = string | TypeConstructorWithArgs<unknown>

/** What `connect` is asked for. */
export interface Connection<T extends object = object> {
  type: TypeConstructorWithArgs<T>
  key: string
  create: StorageDefaultCreator<T> | undefined
}

export const keyOf = (keyOrType: KeyOrType): string =>
  typeof keyOrType === 'function' ? keyOrType.name : keyOrType

export function connectionOf<T extends object>(
  type: TypeConstructorWithArgs<T>,
  keyOrCreator?: string | StorageDefaultCreator<T>,
  creator?: StorageDefaultCreator<T>,
): Connection<T> {
  if (typeof type !== 'function') throw new TypeError('The type to connect must be a class.')
  return typeof keyOrCreator === 'function'
    ? { type, key: type.name, create: keyOrCreator }
    : { type, key: keyOrCreator ?? type.name, create: creator }
}

export function defaultOf({ key, create }: Connection): object {
  if (typeof create !== 'function')
    throw new Error(`Nothing is stored under "${key}", so connecting needs a default creator.`)
  const value: unknown = create()
  if (typeof value === 'object' && value !== null) return value
  throw new TypeError(`The default creator of "${key}" must give an object.`)
}

export function typeMismatch({ key, type }: Connection, held: string): TypeError {
  return new TypeError(`The key "${key}" holds a ${held}, not a ${type.name}.`)
}

/** One object for each key. */
export class ConnectedObjects {
  readonly entries = new Map<string, { type: Connection['type']; value: object }>()

  connect<T extends object>(connection: Connection<T>, make: () => object): T {
    const { key, type } = connection
    const entry = this.entries.get(key) ?? { type, value: make() }
    if (entry.type !== type && !(entry.value instanceof type))
      throw typeMismatch(connection, entry.type.name)
    this.entries.set(key, entry)
    return entry.value as T
  }
}

const objects = () => currentProcess().local(ConnectedObjects)

/** Objects that the whole app shares, for as long as its process lasts. */
export class AppStorageV2 {
  static connect<T extends object>(
    type: TypeConstructorWithArgs<T>,
    keyOrDefaultCreator?: string | StorageDefaultCreator<T>,
    defaultCreator?: StorageDefaultCreator<T>,
  ): T | undefined {
    const connection = connectionOf(type, keyOrDefaultCreator, defaultCreator)
    return objects().connect(connection, () => defaultOf(connection))
  }

  static remove(keyOrType: KeyOrType): void {
    objects().entries.delete(keyOf(keyOrType))
  }

  static keys(): string[] {
    return [...objects().entries.keys()]
  }
}
