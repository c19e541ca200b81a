import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Pool } from './pool.js'
import { runningTask } from './protocol.js'
import { invalid, REFUSALS, type Role, type Use, WHEN_LINKED } from './refusals.js'
import type { Run } from './run.js'

export type Concurrent = (...args: never[]) => unknown
type Event = 'enqueued' | 'started' | 'succeeded' | 'failed' | 'data'

/** What the pool knows of a task, and the app does not see. */
export class TaskBook {
  role: Role = 'unused'
  transferList: ArrayBuffer[] | undefined
  cloneList: unknown[] = []
  hasFinished = false
  isReliedOn = false
  /** Stops a periodic task. */
  stop: (() => void) | undefined
  readonly runs = new Set<Run>()
  readonly dependencies = new Set<TaskBook>()
  readonly listeners = new Map<Event, Concurrent | undefined>()
  readonly #process = currentProcess()
  readonly #waiting: (() => void)[] = []

  get isLinked(): boolean {
    return this.isReliedOn || this.dependencies.size > 0
  }

  check(use: Use): void {
    const refuse = REFUSALS[use][this.role] ?? (this.isLinked ? WHEN_LINKED[use] : undefined)
    if (refuse) throw refuse()
  }

  dependsOn(other: TaskBook): boolean {
    return this === other || [...this.dependencies].some((each) => each.dependsOn(other))
  }

  /** Calls back once every dependency has run. */
  whenReady(callback: () => void): void {
    const pending = [...this.dependencies].find(({ hasFinished }) => !hasFinished)
    if (pending) pending.#waiting.push(() => this.whenReady(callback))
    else callback()
  }

  finished(run: Run): void {
    this.runs.delete(run)
    this.hasFinished = true
    for (const callback of this.#waiting.splice(0)) queueMicrotask(callback)
  }

  tell(event: Event, ...args: unknown[]): void {
    const listener = this.listeners.get(event) as ((...args: unknown[]) => void) | undefined
    if (listener) this.#process.deliver(listener, ...args)
  }
}

export function bookOf(task: unknown): TaskBook {
  if (task instanceof Task) return task.book
  throw invalid('the type of the params must be task.')
}

/** A concurrent function and its arguments. */
export class Task {
  function: Concurrent
  arguments: unknown[]
  totalDuration = 0
  ioDuration = 0
  cpuDuration = 0
  readonly taskId = currentProcess().local(Pool).nextId()
  readonly #name: string
  readonly #book = new TaskBook()

  constructor(work: Concurrent, ...args: unknown[])
  constructor(name: string, work: Concurrent, ...args: unknown[])
  constructor(...given: unknown[]) {
    const name = typeof given[0] === 'string' ? (given.shift() as string) : undefined
    const [work, ...args] = given
    if (typeof work !== 'function')
      throw invalid('the first or second param of task must be function.')
    this.function = work as Concurrent
    this.arguments = args
    this.#name = name ?? work.name
  }

  static isCanceled(): boolean {
    const running = runningTask.getStore()
    return running !== undefined && Atomics.load(running.canceled, 0) !== 0
  }

  static sendData(...args: unknown[]): void {
    const running = runningTask.getStore()
    if (running === undefined)
      throw new BusinessError(10200022, 'The function is not called in the TaskPool thread')
    running.send(args)
  }

  get name(): string {
    return this.#name
  }

  /** @internal */
  get book(): TaskBook {
    return this.#book
  }

  isDone(): boolean {
    return this.#book.hasFinished && this.#book.runs.size === 0
  }

  /** Without a list, every `ArrayBuffer` among the arguments is transferred. */
  setTransferList(buffers: ArrayBuffer[] = []): void {
    if (!Array.isArray(buffers) || !buffers.every((each) => each instanceof ArrayBuffer))
      throw invalid('the type of the element in array must be arraybuffer.')
    this.#setLists(buffers, this.#book.cloneList)
  }

  setCloneList(values: object[]): void {
    if (!Array.isArray(values)) throw invalid('the type of setCloneList first param must be array.')
    this.#setLists(this.#book.transferList, values)
  }

  addDependency(...tasks: Task[]): void {
    this.#book.check('addDependency')
    if (tasks.length === 0) throw invalid('taskpool:: addDependency has no params.')
    for (const other of tasks.map(bookOf)) {
      other.check('beReliedOn')
      if (other.dependsOn(this.#book))
        throw new BusinessError(10200026, 'There is a circular dependency')
      other.isReliedOn = true
      this.#book.dependencies.add(other)
    }
  }

  removeDependency(...tasks: Task[]): void {
    const { role, dependencies } = this.#book
    const missing = (reason: string) =>
      new BusinessError(10200027, `The dependency does not exist, taskpool:: ${reason}`)
    if (role === 'periodic' || role === 'async') this.#book.check('addDependency')
    if (dependencies.size === 0) throw missing('task has no dependency')
    if (role !== 'unused') throw missing('executedTask cannot removeDependency')
    for (const other of tasks.map(bookOf))
      if (!dependencies.delete(other)) throw missing('task has no such dependency')
  }

  onReceiveData(callback?: Concurrent): void {
    this.#book.listeners.set('data', callback)
  }
  onEnqueued(callback: () => void): void {
    this.#listen('enqueued', callback)
  }
  onStartExecution(callback: () => void): void {
    this.#listen('started', callback)
  }
  onExecutionSucceeded(callback: () => void): void {
    this.#listen('succeeded', callback)
  }
  onExecutionFailed(callback: (error: Error) => void): void {
    this.#listen('failed', callback)
  }

  #listen(event: Event, callback: Concurrent): void {
    if (typeof callback !== 'function') throw invalid('the type of the param must be function.')
    if (this.#book.role !== 'unused' && this.#book.role !== 'group')
      throw new BusinessError(
        10200034,
        'The executed task does not support the registration of listeners.',
      )
    this.#book.listeners.set(event, callback)
  }

  #setLists(transferList: ArrayBuffer[] | undefined, cloneList: unknown[]): void {
    if (transferList?.some((buffer) => cloneList.includes(buffer)))
      throw new BusinessError(
        10200029,
        'An ArrayBuffer cannot be set as both a transfer list and a clone list',
      )
    Object.assign(this.#book, { transferList, cloneList })
  }
}

export class LongTask extends Task {}
export class GenericsTask extends Task {}
