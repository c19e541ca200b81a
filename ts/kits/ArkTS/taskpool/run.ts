import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Pool } from './pool.js'
import { CANNOT_SERIALIZE, codeOf, type Ending, type Order } from './protocol.js'
import { canceled, notConcurrent } from './refusals.js'
import type { Task } from './task.js'
import { type Packet, Wire } from './wire.js'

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
  state = State.WAITING
  cpuMs = 0
  startedAt = 0
  canceledError = canceled
  readonly #pool = currentProcess().local(Pool)
  readonly #wire = new Wire(this.#pool.process)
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
    this.#order = {
      id: this.#pool.nextId(),
      code,
      args: this.#takeArguments(),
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

  receive(args: Packet<unknown[]>): void {
    this.task.book.tell('data', ...this.#wire.unpack(args))
  }

  end(ending: Packet<Ending>): void {
    const { failed, outcome, changes } = this.#wire.unpack(ending)
    this.#wire.apply(changes)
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

  #takeArguments(): Packet<unknown[]> {
    const { transferList, cloneList, role } = this.task.book
    try {
      const packet = this.#wire.pack(this.task.arguments, true)
      const transfer =
        role === 'periodic'
          ? []
          : (transferList ?? packet.buffers).filter((buffer) => !cloneList.includes(buffer))
      return structuredClone(packet, { transfer })
    } catch (cause) {
      throw new BusinessError(
        CANNOT_SERIALIZE,
        `An exception occurred during serialization, taskpool: failed to serialize arguments. ${(cause as Error).message}`,
      )
    }
  }
}
