import { BusinessError } from '../../device/business-error.js'
import { currentProcess } from '../../device/current.js'
import type { AsyncCallback } from '../../device/operation.js'
import type { AppProcess } from '../../device/process.js'
import { Endpoint } from './endpoint.js'
import { demand, ErrorCode, failure, succeeds } from './errors.js'
import { asCallFrom, callingProcess } from './identity.js'
import { MessageOption } from './message-option.js'
import { MessageParcel } from './message-parcel.js'
import { MessageSequence } from './message-sequence.js'
import { Parcel } from './parcel.js'

/** The `errCode` of a request that its handler refused, or failed on. */
const NOT_HANDLED = 1910001

export interface RequestResult {
  errCode: number
  code: number
  data: MessageSequence
  reply: MessageSequence
}

export interface IRemoteBroker {
  asObject(): IRemoteObject
}

export interface DeathRecipient {
  onRemoteDied(): void
}

type Request = [code: number, data: MessageSequence, reply: MessageSequence, options: MessageOption]

export abstract class IRemoteObject {
  abstract getDescriptor(): string
  abstract getLocalInterface(descriptor: string): IRemoteBroker | null
  abstract registerDeathRecipient(recipient: DeathRecipient, flags: number): void
  abstract unregisterDeathRecipient(recipient: DeathRecipient, flags: number): void
  abstract isObjectDead(): boolean
  /** Gives the request's `errCode`. */
  protected abstract transact(
    code: number,
    data: Parcel,
    reply: Parcel,
    options: MessageOption,
  ): Promise<number>

  sendMessageRequest(...request: Request): Promise<RequestResult>
  sendMessageRequest(...request: [...Request, callback: AsyncCallback<RequestResult>]): void
  sendMessageRequest(
    code: number,
    data: MessageSequence,
    reply: MessageSequence,
    options: MessageOption,
    callback?: AsyncCallback<RequestResult>,
  ): Promise<RequestResult> | undefined {
    demand(
      typeof code === 'number' &&
        data instanceof MessageSequence &&
        reply instanceof MessageSequence &&
        options instanceof MessageOption,
      'a code, two MessageSequences and a MessageOption',
    )
    const result = this.transact(code, data.parcel, reply.parcel, options).then((errCode) => ({
      errCode,
      code,
      data,
      reply,
    }))
    if (callback === undefined) return result
    const caller = currentProcess()
    const report = callback as (...args: unknown[]) => void
    // The platform passes the result alone to a callback that takes one argument.
    result.then(
      (done) => caller.deliver(report, ...(callback.length === 1 ? [done] : [null, done])),
      (error) => caller.deliver(report, error),
    )
  }

  sendRequest(...request: Request): Promise<RequestResult>
  sendRequest(...request: [...Request, callback: AsyncCallback<RequestResult>]): void
  sendRequest(...request: unknown[]): unknown {
    return this.sendMessageRequest(...(request as Request))
  }

  getInterfaceDescriptor(): string {
    return this.getDescriptor()
  }
  queryLocalInterface(descriptor: string): IRemoteBroker | null {
    return this instanceof RemoteProxy ? null : this.getLocalInterface(descriptor)
  }
  addDeathRecipient(recipient: DeathRecipient, flags: number): boolean {
    return succeeds(() => this.registerDeathRecipient(recipient, flags))
  }
  removeDeathRecipient(recipient: DeathRecipient, flags: number): boolean {
    return succeeds(() => this.unregisterDeathRecipient(recipient, flags))
  }
}

/** The side that answers. A service overrides `onRemoteMessageRequest`. */
export class RemoteObject extends IRemoteObject {
  readonly #endpoint: Endpoint = new Endpoint(
    this,
    currentProcess(),
    (holder) => new RemoteProxy(this.#endpoint, holder),
  )
  #descriptor: string
  #broker: IRemoteBroker | null = null

  constructor(descriptor: string) {
    super()
    demand(typeof descriptor === 'string', 'a descriptor')
    this.#descriptor = descriptor
  }

  onRemoteMessageRequest(...[code, data, reply, options]: Request): boolean | Promise<boolean> {
    return this.onRemoteRequest(
      code,
      new MessageParcel(data.parcel),
      new MessageParcel(reply.parcel),
      options,
    )
  }

  onRemoteRequest(
    ..._: [code: number, data: MessageParcel, reply: MessageParcel, options: MessageOption]
  ): boolean {
    return false
  }

  getDescriptor(): string {
    return this.#descriptor
  }
  getCallingPid(): number {
    return callingProcess().pid
  }
  getCallingUid(): number {
    return callingProcess().app.uid
  }
  isObjectDead(): boolean {
    return false
  }

  getLocalInterface(descriptor: string): IRemoteBroker | null {
    demand(typeof descriptor === 'string', 'a descriptor')
    return descriptor === this.#descriptor ? this.#broker : null
  }

  modifyLocalInterface(broker: IRemoteBroker, descriptor: string): void {
    demand(
      typeof broker === 'object' && typeof descriptor === 'string',
      'a broker and a descriptor',
    )
    this.#broker = broker
    this.#descriptor = descriptor
  }

  attachLocalInterface(broker: IRemoteBroker, descriptor: string): void {
    this.modifyLocalInterface(broker, descriptor)
  }

  registerDeathRecipient(): never {
    throw failure(
      ErrorCode.ONLY_PROXY_OBJECT_PERMITTED_ERROR,
      'Operation allowed only for the proxy object.',
    )
  }

  unregisterDeathRecipient(): never {
    return this.registerDeathRecipient()
  }

  protected async transact(
    code: number,
    data: Parcel,
    reply: Parcel,
    options: MessageOption,
  ): Promise<number> {
    return answer(this.#endpoint, this.#endpoint.owner, code, data, reply, options)
  }
}

/** The side that asks. What it sends is copied, and arrives under its holder's identity. */
export class RemoteProxy extends IRemoteObject {
  static readonly PING_TRANSACTION = 0x5f504e47
  static readonly DUMP_TRANSACTION = 0x5f444d50
  static readonly INTERFACE_TRANSACTION = 0x5f4e5446
  static readonly MIN_TRANSACTION_ID = 1
  static readonly MAX_TRANSACTION_ID = 0x00ffffff

  readonly #endpoint: Endpoint
  readonly #holder: AppProcess
  /** Each with the function that withdraws it. */
  readonly #recipients = new Map<DeathRecipient, () => void>()

  /** @internal */
  constructor(endpoint: Endpoint, holder: AppProcess) {
    super()
    this.#endpoint = endpoint
    this.#holder = holder
  }

  getDescriptor(): string {
    return this.#live.object.getDescriptor()
  }
  isObjectDead(): boolean {
    return !this.#endpoint.owner.isAlive
  }

  getLocalInterface(): never {
    throw failure(
      ErrorCode.ONLY_REMOTE_OBJECT_PERMITTED_ERROR,
      'Operation allowed only for the remote object.',
    )
  }

  registerDeathRecipient(recipient: DeathRecipient, flags: number): void {
    this.unregisterDeathRecipient(recipient, flags)
    this.#recipients.set(
      recipient,
      this.#live.owner.onExit(() => this.#holder.deliver(() => recipient.onRemoteDied())),
    )
  }

  unregisterDeathRecipient(recipient: DeathRecipient, flags: number): void {
    demand(
      typeof recipient?.onRemoteDied === 'function' && typeof flags === 'number',
      'a DeathRecipient and flags',
    )
    this.#recipients.get(recipient)?.()
    this.#recipients.delete(recipient)
  }

  protected async transact(
    code: number,
    data: Parcel,
    reply: Parcel,
    options: MessageOption,
  ): Promise<number> {
    const endpoint = this.#live
    if (code === RemoteProxy.PING_TRANSACTION) return 0
    const request = new Parcel().receive(data, endpoint.owner)
    const response = new Parcel()
    const answered = answer(
      endpoint,
      this.#holder,
      code,
      request,
      response,
      new MessageOption(options.getFlags(), options.getWaitTime()),
    )
    const tidy = () => [request, response].forEach((parcel) => parcel.reclaim())
    if (options.isAsync()) {
      void answered.then(tidy, tidy)
      return 0
    }
    try {
      const errCode = await answered
      if (!reply.isReclaimed) reply.receive(response, this.#holder)
      return errCode
    } finally {
      tidy()
    }
  }

  get #live(): Endpoint {
    if (this.isObjectDead()) throw hasEnded(this.#endpoint.owner)
    return this.#endpoint
  }
}

const hasEnded = ({ app }: AppProcess) =>
  new BusinessError(
    ErrorCode.PROXY_OR_REMOTE_OBJECT_INVALID_ERROR,
    `The proxy or remote object is invalid. ${app.bundleName} has ended.`,
  )

/** Has an object handle a request, after the sender's own code has moved on. Rejects if it dies first. */
async function answer(
  { object, owner }: Endpoint,
  sender: AppProcess,
  code: number,
  data: Parcel,
  reply: Parcel,
  options: MessageOption,
): Promise<number> {
  await Promise.resolve()
  if (!owner.isAlive) throw hasEnded(owner)
  const handle = (): boolean | Promise<boolean> =>
    object.onRemoteMessageRequest(
      code,
      new MessageSequence(data),
      new MessageSequence(reply),
      options,
    )
  let forget: (() => void) | undefined
  try {
    const outcome = asCallFrom(sender, (): boolean | Promise<boolean> => owner.run(handle))
    if (typeof outcome !== 'object') return outcome ? 0 : NOT_HANDLED
    const death = new Promise<boolean>((resolve) => (forget = owner.onExit(() => resolve(false))))
    if (await Promise.race([outcome, death])) return 0
  } catch (error) {
    owner.device.log.warn(
      'rpc',
      `${object.getDescriptor()} failed on request ${code}: ${String(error)}`,
    )
  } finally {
    forget?.()
  }
  if (!owner.isAlive) throw hasEnded(owner)
  return NOT_HANDLED
}
