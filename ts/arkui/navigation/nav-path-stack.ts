import { Signal } from '../state/reactive.js'

const MOVE_TO_TOP = 1
const POP_TO = 2
const NEW_INSTANCE = 3

export class NavPathInfo {
  declare navDestinationId?: string | undefined

  constructor(
    public name: string,
    public param?: unknown,
    public onPop?: (popped: { info: NavPathInfo; result: unknown }) => void,
    public isEntry?: boolean,
  ) {}
}

/** One place on a stack. It keeps its page for as long as it stays there. */
export interface PathEntry {
  info: NavPathInfo
  /** Ends the promise of the call that added it, once its page is built or cannot be. */
  settle?: ((failure?: Error) => void) | undefined
  /** What comes back if its page cannot be built. */
  replaced?: PathEntry | undefined
  /** The argument of the `onResult` or `onNewParam` that its page is due. */
  news?: { event: 'onResult' | 'onNewParam'; value: unknown } | undefined
}

export interface Interception {
  willShow?: unknown
  didShow?: unknown
  modeChange?: unknown
}

/** How a stack came to differ from what its `Navigation` last saw. */
export interface Change {
  isReplacement: boolean
  isAnimated: boolean
}

export interface StackState {
  entries: PathEntry[]
  change: Change
  interception: Interception | undefined
}

/** A boolean says whether to animate. */
type Options = boolean | { launchMode?: number; animated?: boolean } | undefined

const launchModeOf = (options: Options) =>
  typeof options === 'object' ? options?.launchMode : undefined

const copyOf = ({ name, param, onPop, isEntry }: NavPathInfo) =>
  new NavPathInfo(name, param, onPop, isEntry)

/** The arguments of a `…ByName` method, whose callback may be left out, as those of its plain form. */
function byName(name: string, param: unknown, rest: unknown[]): [NavPathInfo, Options] {
  const onPop = rest.find((arg) => typeof arg === 'function') as NavPathInfo['onPop']
  return [new NavPathInfo(name, param, onPop), rest.find((arg) => typeof arg === 'boolean')]
}

/** The destinations of a `Navigation`, the top one last. */
export class NavPathStack {
  readonly #changed = new Signal()
  #entries: PathEntry[] = []
  /** Popped in this frame. A push of the same name takes one back, with its page. */
  #popped: PathEntry[] = []
  #change: Change = { isReplacement: false, isAnimated: true }
  #allowsAnimation = true
  #interception: Interception | undefined
  #parent: NavPathStack | null = null

  /** @internal What a `Navigation` needs. It is static, to keep clear of subclasses' names. */
  static follow(stack: NavPathStack, parent: NavPathStack | undefined): StackState {
    stack.#changed.track()
    stack.#parent = parent ?? null
    stack.#popped = []
    const isAnimated = stack.#change.isAnimated && stack.#allowsAnimation
    return {
      entries: stack.#entries,
      change: { ...stack.#change, isAnimated },
      interception: stack.#interception,
    }
  }

  /** @internal Undoes the push or replacement of an entry whose page cannot be built. */
  static withdraw(stack: NavPathStack, entry: PathEntry): void {
    stack.#entries = stack.#entries.flatMap((each) =>
      each === entry ? (entry.replaced ?? []) : each,
    )
  }

  pushPath(info: NavPathInfo, options?: Options): void {
    this.#push(info, options)
  }

  pushPathByName(name: string, param?: unknown, ...rest: unknown[]): void {
    this.#push(...byName(name, param, rest))
  }

  async pushDestination(info: NavPathInfo, options?: Options): Promise<void> {
    return this.#whenBuilt(this.#push(info, options))
  }

  async pushDestinationByName(name: string, param?: unknown, ...rest: unknown[]): Promise<void> {
    return this.#whenBuilt(this.#push(...byName(name, param, rest)))
  }

  replacePath(info: NavPathInfo, options?: Options): void {
    this.#replace(info, options)
  }

  replacePathByName(name: string, param?: unknown, animated?: boolean): void {
    this.#replace(new NavPathInfo(name, param), animated)
  }

  async replaceDestination(info: NavPathInfo, options?: Options): Promise<void> {
    const replaced = this.#entries.at(-1)
    return this.#whenBuilt(Object.assign(this.#replace(info, options), { replaced }))
  }

  /** A boolean in place of a result says whether to animate. */
  pop(result?: unknown, animated?: boolean): NavPathInfo | undefined {
    const top = this.#entries.at(-1)
    if (top === undefined) return undefined
    const { info } = top
    this.#popped.push(top)
    this.#popTo(this.#entries.length - 2, result, animated)
    return info
  }

  popToIndex(index: number, result?: unknown, animated?: boolean): void {
    if (index < this.#entries.length) this.#popTo(index, result, animated)
  }

  popToName(name: string, result?: unknown, animated?: boolean): number {
    const index = this.#indexOf(name)
    if (index >= 0) this.#popTo(index, result, animated)
    return index
  }

  moveToTop(name: string, animated?: boolean): number {
    const index = this.#indexOf(name)
    this.moveIndexToTop(index, animated)
    return index
  }

  moveIndexToTop(index: number, animated?: boolean): void {
    const entry = this.#entries[index]
    if (entry) this.#set([...this.#entries.toSpliced(index, 1), entry], animated)
  }

  removeByIndexes(indexes: number[]): number {
    return Array.isArray(indexes) ? this.#remove((_, at) => indexes.includes(at)) : 0
  }

  removeByName(name: string): number {
    return this.#remove(({ info }) => info.name === name)
  }

  removeByNavDestinationId(id: string): boolean {
    return typeof id === 'string' && this.#remove(({ info }) => info.navDestinationId === id) > 0
  }

  clear(animated?: boolean): void {
    this.#set([], animated)
  }

  size(): number {
    return this.#entries.length
  }

  getAllPathName(): string[] {
    return this.#entries.map(({ info }) => info.name)
  }

  getPathStack(): NavPathInfo[] {
    return this.#entries.map(({ info }) => Object.assign(copyOf(info), info))
  }

  /** An item with the name and `navDestinationId` of one on the stack keeps its page. */
  setPathStack(path: NavPathInfo[], animated?: boolean): void {
    const unused = new Map(this.#entries.map((entry) => [entry.info.navDestinationId, entry]))
    unused.delete(undefined)
    const entries = path.map((info) => {
      const kept = unused.get(info.navDestinationId)
      if (kept?.info.name !== info.name) return { info: copyOf(info) }
      unused.delete(info.navDestinationId)
      Object.assign(kept.info, copyOf(info))
      return kept
    })
    this.#set(entries, animated)
  }

  getIndexByName(name: string): number[] {
    return this.#entries.flatMap(({ info }, at) => (info.name === name ? [at] : []))
  }

  getParamByIndex(index: number): unknown {
    return this.#entries[index]?.info.param
  }

  getParamByName(name: string): unknown[] {
    return this.getIndexByName(name).map((at) => this.getParamByIndex(at))
  }

  /** The stack of the `Navigation` around this one's. */
  getParent(): NavPathStack | null {
    return this.#parent
  }

  disableAnimation(isDisabled: boolean): void {
    this.#allowsAnimation = !isDisabled
  }

  setInterception(interception: Interception | undefined): void {
    this.#interception = interception
  }

  #indexOf(name: string): number {
    return this.#entries.findIndex(({ info }) => info.name === name)
  }

  /** The entry that a singleton launch mode reuses, with what stays under it. */
  #singleton(info: NavPathInfo, options: Options) {
    const mode = launchModeOf(options)
    const at = this.#indexOf(info.name)
    const entry = this.#entries[at]
    if (entry === undefined || (mode !== MOVE_TO_TOP && mode !== POP_TO)) return undefined
    Object.assign(entry.info, copyOf(info))
    entry.news = { event: 'onNewParam', value: info.param }
    const below = mode === POP_TO ? this.#entries.slice(0, at) : this.#entries.toSpliced(at, 1)
    return { entry, below }
  }

  #push(info: NavPathInfo, options: Options): PathEntry {
    const { entry, below } = this.#singleton(info, options) ?? {
      entry: this.#takeBack(info, options) ?? { info: copyOf(info) },
      below: this.#entries,
    }
    this.#set([...below, entry], options)
    return entry
  }

  #takeBack(info: NavPathInfo, options: Options): PathEntry | undefined {
    const at = this.#popped.findLastIndex((each) => each.info.name === info.name)
    if (at === -1 || launchModeOf(options) === NEW_INSTANCE) return undefined
    const entry = this.#popped.splice(at, 1)[0]!
    const { navDestinationId } = entry.info
    entry.info = Object.assign(copyOf(info), { navDestinationId })
    return entry
  }

  #replace(info: NavPathInfo, options: Options): PathEntry {
    const top = this.#entries.at(-1)
    const { entry, below } = this.#singleton(info, options) ?? {
      entry: { info: copyOf(info) },
      below: this.#entries,
    }
    this.#set([...below.filter((each) => each !== top), entry], options, true)
    return entry
  }

  #popTo(index: number, result: unknown, animated: boolean | undefined): void {
    const info = this.#entries.at(-1)?.info
    const isFlag = typeof result === 'boolean'
    this.#set(this.#entries.slice(0, Math.max(index + 1, 0)), isFlag ? result : animated)
    if (result === undefined || isFlag) return
    const uncovered = this.#entries.at(-1)
    if (uncovered) uncovered.news = { event: 'onResult', value: result }
    info?.onPop?.({ info, result })
  }

  #remove(isRemoved: (entry: PathEntry, at: number) => boolean): number {
    const before = this.#entries.length
    this.#set(this.#entries.filter((entry, at) => !isRemoved(entry, at)))
    return before - this.#entries.length
  }

  /** Resolves as well if no `Navigation` takes the entry up in the coming frame. */
  async #whenBuilt(entry: PathEntry): Promise<void> {
    const earlier = entry.settle
    return new Promise((resolve, reject) => {
      entry.settle = (failure) => {
        entry.settle = entry.replaced = undefined
        earlier?.(failure)
        if (failure) reject(failure)
        else resolve()
      }
      queueMicrotask(() => entry.settle?.())
    })
  }

  #set(entries: PathEntry[], options?: Options, isReplacement = false): void {
    const animated = typeof options === 'object' ? options?.animated : options
    this.#entries = entries
    this.#change = { isReplacement, isAnimated: animated !== false }
    this.#changed.notify()
  }
}
