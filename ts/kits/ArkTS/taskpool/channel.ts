import { types } from 'node:util'

import type { AppProcess } from '../../../device/process.js'
import { ApplicationContext } from '../../../system/context/application-context.js'
import { ModuleContext } from '../../../system/context/context.js'
import { type BaseContext, ORIGIN, STAGE_CONTEXT } from '../../../system/context/origin.js'
import type { Edit } from './edits.js'
import { blankFunction, Loans, type Request } from './loans.js'
import { type Code, codeOf } from './protocol.js'
import { type Changes, Replicas } from './replicas.js'
import { SendableClasses } from './sendable.js'
import { isData, pack, type Packet, unpack } from './wire.js'

type Mark =
  | { kind: 'sendable'; id: number }
  | { kind: 'view'; id: number; type: string; offset: number; length: number }
  | { kind: 'declared'; name: string }
  | { kind: 'concurrent'; code: Code }
  | { kind: 'context'; module: string | undefined; loan?: number }
  | { kind: 'object' | 'function' | 'promise' | 'returned'; loan: number }

interface Outcome {
  failed: boolean
  value: unknown
}

type Body =
  | { kind: 'message'; message: unknown }
  /** A child waits for the reply. A parent never waits, and gets none. */
  | { kind: 'request'; request: Request }
  | ({ kind: 'reply' } & Outcome)
  | ({ kind: 'settled'; loan: number } & Outcome)

export interface Envelope {
  body: Packet<Mark>
  changes: Changes<Packet<Mark>>
}

export interface Port {
  post(envelope: Envelope, transfer: ArrayBuffer[]): void
  /** Blocks until there is an envelope. Only the child's end has it. */
  take?(): Envelope
}

/** One end of the link between a thread and the one that started it, its parent. */
export class Channel<In, Out> {
  readonly #isParent: boolean
  readonly #classes: SendableClasses
  readonly #replicas: Replicas
  readonly #loans = new Loans()
  readonly #awaited = new Map<number, (outcome: Outcome) => void>()
  /** What arrived while this end was blocked. */
  readonly #backlog: Body[] = []

  constructor(
    private readonly process: AppProcess,
    private readonly port: Port,
    private readonly onMessage: (message: In) => void,
  ) {
    this.#isParent = port.take === undefined
    this.#classes = process.local(SendableClasses)
    this.#replicas = new Replicas(this.#classes, this.#isParent)
  }

  /** Throws if the message cannot be copied. */
  send(message: Out, transfer: ArrayBuffer[] = []): void {
    this.#post({ kind: 'message', message }, transfer)
  }

  receive(envelope: Envelope): void {
    this.#backlog.push(this.#open(envelope))
    this.#drain()
  }

  /** Keeps a class's static fields the same at both ends. */
  shareStatics(Class: object): void {
    this.#replicas.idOf(Class)
  }

  /** The parent does this first, and once. */
  lendRoot(root: object): void {
    this.#loans.lend(root)
  }

  borrowRoot(): object {
    return this.#revive({ kind: 'object', loan: 0 }) as object
  }

  #post(content: Body, transfer: ArrayBuffer[] = []): void {
    const body = pack(content, (value) => this.#markOf(value, content.kind !== 'message'))
    this.#replicas.send(
      (edits) => pack(edits, (value) => this.#markOfBytes(value) ?? this.#markOf(value, false)),
      (changes) => this.port.post({ body, changes }, transfer),
    )
  }

  #open({ body, changes }: Envelope): Body {
    const open = (packet: Packet<Mark>) => unpack(packet, (mark) => this.#revive(mark))
    this.#replicas.receive(changes, (edits) => open(edits) as Edit[])
    return open(body) as Body
  }

  #drain(): void {
    while (this.#backlog.length > 0) {
      const body = this.#backlog.shift()!
      this.process.deliver(() => this.#handle(body))
    }
  }

  #handle(body: Body): void {
    if (body.kind === 'message') this.onMessage(body.message as In)
    else if (body.kind === 'settled') {
      this.#awaited.get(body.loan)?.(body)
      this.#awaited.delete(body.loan)
    } else if (body.kind === 'request') {
      if (!this.#isParent) return void this.#loans.perform(body.request)
      try {
        this.#post({ kind: 'reply', failed: false, value: this.#loans.perform(body.request) })
      } catch (error) {
        this.#post({ kind: 'reply', failed: true, value: error })
      }
    }
  }

  readonly #ask = (request: Request): unknown => {
    this.#post({ kind: 'request', request })
    for (;;) {
      const body = this.#open(this.port.take!())
      if (body.kind === 'reply') {
        if (body.failed) throw body.value
        return body.value
      }
      if (this.#backlog.push(body) === 1) setImmediate(() => this.#drain())
    }
  }

  /** A buffer or typed array that a Sendable object holds can only be one of `collections`. */
  #markOfBytes(value: object): Mark | undefined {
    if (value instanceof ArrayBuffer) return { kind: 'sendable', id: this.#replicas.idOf(value) }
    if (!types.isTypedArray(value) || !(value.buffer instanceof ArrayBuffer)) return undefined
    const { buffer, byteOffset: offset, length, [Symbol.toStringTag]: type } = value
    return { kind: 'view', id: this.#replicas.idOf(buffer), type, offset, length }
  }

  /** `mayLend` holds for the calls to services, and not for the app's own messages. */
  #markOf(value: object, mayLend: boolean): Mark | undefined {
    const borrowed = this.#loans.numberOfBorrowed(value)
    if (borrowed !== undefined) return { kind: 'returned', loan: borrowed }
    if (this.#classes.isSendable(value))
      return typeof value === 'function'
        ? { kind: 'declared', name: this.#classes.nameOf(value)! }
        : { kind: 'sendable', id: this.#replicas.idOf(value) }
    if (ORIGIN in value) {
      const { [STAGE_CONTEXT]: context = value } = value as { [STAGE_CONTEXT]?: object }
      const loan = this.#isParent ? this.#loans.lend(context) : undefined
      return { kind: 'context', module: (value as BaseContext)[ORIGIN].moduleName, loan }
    }
    if (!mayLend) {
      const code = codeOf(value)
      return code && { kind: 'concurrent', code }
    }
    if (typeof value === 'function') return { kind: 'function', loan: this.#loans.lend(value) }
    if (!this.#isParent) return undefined
    if (value instanceof Promise) return { kind: 'promise', loan: this.#follow(value) }
    const isLent = types.isProxy(value) || !isData(value)
    return isLent ? { kind: 'object', loan: this.#loans.lend(value) } : undefined
  }

  #follow(promise: Promise<unknown>): number {
    const loan = this.#loans.lend({})
    void promise
      .then((value) => this.#post({ kind: 'settled', loan, failed: false, value }))
      .catch((value: unknown) => this.#post({ kind: 'settled', loan, failed: true, value }))
    return loan
  }

  #revive(mark: Mark): unknown {
    switch (mark.kind) {
      case 'sendable':
        return this.#replicas.objectOf(mark.id)
      case 'view': {
        const View = Reflect.get(globalThis, mark.type) as new (...args: unknown[]) => object
        return new View(this.#replicas.objectOf(mark.id), mark.offset, mark.length)
      }
      case 'declared':
        return this.#classes.find(mark.name)
      case 'concurrent':
        return this.#classes.findConcurrent(mark.code)
      case 'returned':
        return this.#loans.lent(mark.loan)
      case 'context': {
        // Kits that work on this thread, such as files and databases, need an origin here.
        const local = () => ({ [ORIGIN]: this.#context(mark.module)[ORIGIN] })
        return mark.loan === undefined
          ? this.#context(mark.module)
          : this.#loans.borrowObject(mark.loan, local, this.#ask)
      }
      case 'object':
        return this.#loans.borrowObject(mark.loan, () => ({}), this.#ask)
      case 'function':
        return this.#isParent
          ? this.#loans.borrow(mark.loan, () => this.#callback(mark.loan))
          : this.#loans.borrowObject(mark.loan, blankFunction, this.#ask)
      case 'promise':
        return new Promise((resolve, reject) =>
          this.#awaited.set(mark.loan, ({ failed, value }) => (failed ? reject : resolve)(value)),
        )
    }
  }

  #callback(loan: number): object {
    return (...args: unknown[]) =>
      this.#post({ kind: 'request', request: { loan, action: 'apply', self: undefined, args } })
  }

  #context(moduleName: string | undefined): BaseContext {
    const application = this.process.local(ApplicationContext)
    return moduleName === undefined
      ? application
      : new ModuleContext({ ...application[ORIGIN], moduleName }, application)
  }
}
