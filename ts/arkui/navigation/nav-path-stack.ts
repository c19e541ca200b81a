import { Signal } from '../state/reactive.js'

const MOVE_TO_TOP = 1
const POP_TO = 2

export class NavPathInfo {
  constructor(
    readonly name: string,
    public param?: unknown,
    readonly onPop?: (popped: { info: NavPathInfo; result: unknown }) => void,
  ) {}
}

const launchModeOf = (options: unknown) =>
  (options as { launchMode?: number } | undefined)?.launchMode

/** The destinations of a `Navigation`, the top one last. */
export class NavPathStack {
  readonly #changed = new Signal()
  #path: NavPathInfo[] = []

  /** @internal Effects that read it follow the stack. */
  get path(): readonly NavPathInfo[] {
    this.#changed.track()
    return this.#path
  }

  pushPath({ name, param, onPop }: NavPathInfo, options?: unknown): void {
    const at = this.#path.findIndex((info) => info.name === name)
    const mode = launchModeOf(options)
    if (at === -1 || (mode !== MOVE_TO_TOP && mode !== POP_TO))
      return this.#set([...this.#path, new NavPathInfo(name, param, onPop)])
    this.#path[at]!.param = param
    if (mode === MOVE_TO_TOP) this.moveIndexToTop(at)
    else this.popToIndex(at)
  }

  pushPathByName(name: string, param?: unknown, onPop?: unknown): void {
    this.pushPath(
      new NavPathInfo(
        name,
        param,
        typeof onPop === 'function' ? (onPop as NavPathInfo['onPop']) : undefined,
      ),
    )
  }

  async pushDestination(info: NavPathInfo, options?: unknown): Promise<void> {
    return Promise.resolve(this.pushPath(info, options))
  }

  async pushDestinationByName(name: string, param?: unknown, onPop?: unknown): Promise<void> {
    return Promise.resolve(this.pushPathByName(name, param, onPop))
  }

  replacePath(info: NavPathInfo, options?: unknown): void {
    this.#path = this.#path.slice(0, -1)
    this.pushPath(info, options)
  }

  replacePathByName(name: string, param?: unknown): void {
    this.replacePath(new NavPathInfo(name, param))
  }

  /** A boolean in place of a result says whether to animate. */
  pop(result?: unknown): NavPathInfo | undefined {
    const top = this.#path.at(-1)
    this.popToIndex(this.#path.length - 2, result)
    return top
  }

  popToIndex(index: number, result?: unknown): void {
    const info = this.#path.at(-1)
    const first = this.#path[index + 1]
    if (info === undefined || first === undefined) return
    this.#set(this.#path.slice(0, index + 1))
    if (result !== undefined && typeof result !== 'boolean') first.onPop?.({ info, result })
  }

  popToName(name: string, result?: unknown): number {
    const [index = -1] = this.getIndexByName(name)
    if (index >= 0) this.popToIndex(index, result)
    return index
  }

  moveToTop(name: string): number {
    const [index = -1] = this.getIndexByName(name)
    this.moveIndexToTop(index)
    return index
  }

  moveIndexToTop(index: number): void {
    const info = this.#path[index]
    if (info) this.#set([...this.#path.toSpliced(index, 1), info])
  }

  removeByIndexes(indexes: number[]): number {
    const before = this.size()
    this.#set(this.#path.filter((_, at) => !indexes.includes(at)))
    return before - this.size()
  }

  removeByName(name: string): number {
    return this.removeByIndexes(this.getIndexByName(name))
  }

  clear(): void {
    this.#set([])
  }

  size(): number {
    return this.#path.length
  }

  getAllPathName(): string[] {
    return this.#path.map(({ name }) => name)
  }

  getPathStack(): NavPathInfo[] {
    return [...this.#path]
  }

  getIndexByName(name: string): number[] {
    return this.#path.flatMap((info, at) => (info.name === name ? [at] : []))
  }

  getParamByIndex(index: number): unknown {
    return this.#path[index]?.param
  }

  getParamByName(name: string): unknown[] {
    return this.getIndexByName(name).map((at) => this.getParamByIndex(at))
  }

  /** Moving between destinations takes no time here. */
  disableAnimation(): void {}

  #set(path: NavPathInfo[]): void {
    this.#path = path
    this.#changed.notify()
  }
}
