import { currentProcess } from '../../device/current.js'
import type { AppProcess } from '../../device/process.js'
import type { Provided } from '../globals/provided.js'
import { type Ref, untracked } from './reactive.js'
import { copyOf, rawOf, StateCell } from './observed.js'

/** A handle on one key, as `link`, `prop` and `ref` give. */
export interface Property<T> extends Ref<T> {
  info(): string
  aboutToBeDeleted(): void
}

const handle = <T>(key: string, ref: Ref): Property<T> => ({
  get: () => ref.get() as T,
  set: (value) => ref.set(value),
  info: () => key,
  aboutToBeDeleted: () => undefined,
})

/** State by key, which components bind to with the storage decorators. */
export class LocalStorage {
  readonly #cells = new Map<string, StateCell>()

  constructor(initial: object = {}) {
    for (const [key, value] of Object.entries(initial)) this.setOrCreate(key, value)
  }

  /** The storage that the latest `loadContent` was given. */
  static getShared(): LocalStorage | undefined {
    return currentProcess().local(SharedStorage).latest
  }

  static GetShared = (): LocalStorage | undefined => LocalStorage.getShared()

  has(key: string): boolean {
    return this.#cells.has(key)
  }

  keys(): IterableIterator<string> {
    return this.#cells.keys()
  }

  size(): number {
    return this.#cells.size
  }

  /** Reading this way does not make a component depend on the key. */
  get<T>(key: string): T | undefined {
    return untracked(() => this.#cells.get(key)?.get()) as T | undefined
  }

  set(key: string, value: unknown): boolean {
    this.#cells.get(key)?.set(value)
    return this.has(key)
  }

  setOrCreate(key: string, value: unknown): boolean {
    this.cell(key, () => value).set(value)
    return true
  }

  link<T>(key: string): Property<T> | undefined {
    return this.has(key) ? this.setAndLink<T>(key, undefined as T) : undefined
  }

  setAndLink<T>(key: string, initial: T): Property<T> {
    return handle(
      key,
      this.cell(key, () => initial),
    )
  }

  prop<T>(key: string): Property<T> | undefined {
    return this.has(key) ? this.setAndProp<T>(key, undefined as T) : undefined
  }

  /** Follows the key. What is set on it stays local, until the key next changes. */
  setAndProp<T>(key: string, initial: T): Property<T> {
    const source = this.cell(key, () => initial)
    let local: { value: unknown; over: unknown } | undefined
    return handle(key, {
      get: () => (local && local.over === source.get() ? local.value : copyOf(rawOf(source.get()))),
      set: (value) => (local = { value, over: source.get() }),
    })
  }

  ref = this.link.bind(this)
  setAndRef = this.setAndLink.bind(this)

  /** Refuses while a component is bound to the key. */
  delete(key: string): boolean {
    return !this.#cells.get(key)?.isRead && this.#cells.delete(key)
  }

  clear(): boolean {
    if ([...this.#cells.values()].some((cell) => cell.isRead)) return false
    this.#cells.clear()
    return true
  }

  /** @internal */
  cell(key: string, initial: () => unknown): StateCell {
    const cell = this.#cells.get(key) ?? new StateCell(initial())
    this.#cells.set(key, cell)
    return cell
  }
}

export class SharedStorage {
  latest: LocalStorage | undefined
}

class ProcessStorage {
  readonly storage = new LocalStorage()
}

export function appStorageOf(process: AppProcess): LocalStorage {
  return process.local(ProcessStorage).storage
}

/** Each method under its present name and its older one, which starts with a capital. */
export function withOlderNames<T extends object>(methods: T): T {
  const older = Object.entries(methods).map(([name, method]) => [
    name.charAt(0).toUpperCase() + name.slice(1),
    method as unknown,
  ])
  return { ...methods, ...(Object.fromEntries(older) as object) }
}

const METHODS = [
  'has',
  'keys',
  'size',
  'get',
  'set',
  'setOrCreate',
  'link',
  'setAndLink',
  'prop',
  'setAndProp',
  'ref',
  'setAndRef',
  'delete',
  'clear',
] as const

/** The storage of the whole app, which lasts as long as its process. */
export const AppStorage = withOlderNames(
  Object.fromEntries(
    METHODS.map((name) => [
      name,
      (key: string, value: unknown) =>
        (appStorageOf(currentProcess())[name] as (key: string, value: unknown) => unknown)(
          key,
          value,
        ),
    ]),
  ) as unknown as Pick<LocalStorage, (typeof METHODS)[number]>,
)

export const STORAGE_GLOBALS: Provided = {
  classes: { LocalStorage },
  // Every key can be changed, so the deprecated `IsMutable` asks only whether there is one.
  statics: { AppStorage: Object.assign(AppStorage, { IsMutable: AppStorage.has }) },
}
