import { currentProcess } from '../../../device/current.js'
import { Pool } from './pool.js'
import { codeOf, type Ending, type Order } from './protocol.js'
import { canceled, notConcurrent, unsendableArguments } from './refusals.js'
import { type Snapshot, snapshot } from './snapshot.js'
import type { Task } from './task.js'

export enum Priority {
  HIGH,
  MEDIUM,
  LOW,
  IDLE,
}
export enum State {
  WAITING = 1,
  RUNNING,
  CANCELED,
}

/** One execution of a task. Its arguments are taken when it is made. */
export class Run {
  readonly result: Promise<unknown>
  readonly args: Snapshot<unknown[]>
  state = State.WAITING
  cpuMs = 0
  startedAt = 0
  canceledError = canceled
  readonly #pool = currentProcess().local(Pool)
  readonly #order: Omit<Order, 'now'>
  #resolve!: (value: unknown) => void
  #reject!: (error: unknown) => void
  #stopFlow: (() => void) | undefined

  constructor(
    readonly task: Task,
    readonly priority: Priority,
  ) {
    const code = codeOf(task.function)
    if (code === undefined) throw notConcurrent()
    this.args = this.#takeArguments()
    this.#order = {
      id: this.#pool.nextId(),
      code,
      args: this.args.value,
      canceled: new Int32Array(new SharedArrayBuffer(4)),
    }
    this.result = new Promise(
      (resolve, reject) => ([this.#resolve, this.#reject] = [resolve, reject]),
    )
    this.#pool.unfinished.add(this)
    task.book.runs.add(this)
  }

  get isOver(): boolean {
    return !this.#pool.unfinished.has(this)
  }

  enqueue(): void {
    if (this.isOver) return
    this.task.book.tell('enqueued')
    this.#pool.enqueue(this)
  }

  start(): Order {
    const { clock } = this.#pool.process.device
    this.state = State.RUNNING
    this.startedAt = performance.now()
    void clock.flow(new Promise<void>((resolve) => (this.#stopFlow = resolve)))
    this.task.book.tell('started')
    return { ...this.#order, now: clock.now() }
  }

  receive(args: unknown[]): void {
    this.task.book.tell('data', ...args)
  }

  end({ failed, outcome }: Ending): void {
    const totalDuration = Math.round(performance.now() - this.startedAt)
    const cpuDuration = Math.min(Math.round(this.cpuMs), totalDuration)
    Object.assign(this.task, {
      totalDuration,
      cpuDuration,
      ioDuration: totalDuration - cpuDuration,
    })
    if (this.state === State.CANCELED)
      return this.#failAsCanceled(failed ? { error: outcome } : { result: outcome })
    if (failed) return this.fail(outcome)
    this.#finish()
    this.#resolve(outcome)
    this.task.book.tell('succeeded')
  }

  fail(error: unknown): void {
    this.#finish()
    this.#reject(error)
    this.task.book.tell('failed', error)
  }

  /** One that is running goes on, unless it looks at `Task.isCanceled`. Either way it rejects. */
  cancel(): void {
    if (this.state === State.WAITING) return this.#failAsCanceled({})
    this.state = State.CANCELED
    Atomics.store(this.#order.canceled, 0, 1)
  }

  /** Its process has died, so nobody is left to tell. */
  abandon(): void {
    this.#pool.withdraw(this)
    this.#stopFlow?.()
  }

  #failAsCanceled(outcome: { error?: unknown; result?: unknown }): void {
    const error = this.canceledError()
    this.fail(Object.assign(error, { data: { error: error.message, ...outcome } }))
  }

  #finish(): void {
    this.abandon()
    this.task.book.finished(this)
  }

  #takeArguments(): Snapshot<unknown[]> {
    const { transferList, cloneList, role } = this.task.book
    try {
      return snapshot(this.#pool.process, this.task.arguments, (found) =>
        role === 'periodic'
          ? []
          : (transferList ?? found).filter((buffer) => !cloneList.includes(buffer)),
      )
    } catch (cause) {
      throw unsendableArguments(cause)
    }
  }
}
