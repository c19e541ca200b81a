import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import {
  type Broadcast,
  CommonEventService,
  type CommonEventSubscribeInfo,
} from '../../../system/events/service.js'

export interface CommonEventData {
  event: string
  bundleName: string
  code: number
  data: string
  parameters: Record<string, unknown>
}

const api = new Api('CommonEventSubscriber')

/** One subscription, and the event that it is handling. */
export class CommonEventSubscriber {
  readonly #process: AppProcess
  readonly #info: CommonEventSubscribeInfo
  #current: Partial<Broadcast> = {}
  #finish: (() => void) | undefined
  #unsubscribe: (() => void) | undefined

  /** @internal */
  constructor(process: AppProcess, info: CommonEventSubscribeInfo) {
    this.#process = process
    this.#info = info
  }

  getCodeSync = (): number => this.#current.code ?? 0
  getDataSync = (): string => this.#current.data ?? ''
  getAbortCommonEventSync = (): boolean => this.#current.isAborted ?? false
  getSubscribeInfoSync = (): CommonEventSubscribeInfo => structuredClone(this.#info)
  isOrderedCommonEventSync = (): boolean => this.#current.isOrdered ?? false
  isStickyCommonEventSync = (): boolean => this.#current.isSticky ?? false
  setCodeSync = (code: number): void => this.#change({ code })
  setDataSync = (data: string): void => this.#change({ data })
  setCodeAndDataSync = (code: number, data: string): void => this.#change({ code, data })
  abortCommonEventSync = (): void => this.#change({ isAborted: true })
  clearAbortCommonEventSync = (): void => this.#change({ isAborted: false })

  getCode = api.operation('getCode', [], this.getCodeSync).async
  getData = api.operation('getData', [], this.getDataSync).async
  getAbortCommonEvent = api.operation('getAbortCommonEvent', [], this.getAbortCommonEventSync).async
  getSubscribeInfo = api.operation('getSubscribeInfo', [], this.getSubscribeInfoSync).async
  isOrderedCommonEvent = api.operation('isOrderedCommonEvent', [], this.isOrderedCommonEventSync)
    .async
  isStickyCommonEvent = api.operation('isStickyCommonEvent', [], this.isStickyCommonEventSync).async
  setCode = api.operation('setCode', [v.number()], (_, code) => this.#change({ code })).async
  setData = api.operation('setData', [v.string()], (_, data) => this.#change({ data })).async
  setCodeAndData = api.operation('setCodeAndData', [v.number(), v.string()], (_, code, data) =>
    this.#change({ code, data }),
  ).async
  abortCommonEvent = api.operation('abortCommonEvent', [], this.abortCommonEventSync).async
  clearAbortCommonEvent = api.operation('clearAbortCommonEvent', [], this.clearAbortCommonEventSync)
    .async
  finishCommonEvent = api.operation('finishCommonEvent', [], () => this.#finish?.()).async

  /** @internal */
  start(callback: (data: CommonEventData) => void): void {
    this.stop()
    this.#unsubscribe = this.#process.device.service(CommonEventService).subscribe({
      process: this.#process,
      info: this.#info,
      receive: (broadcast, finish) => {
        this.#current = broadcast
        this.#finish = finish
        const { event, bundleName = '', code = 0, data = '', parameters = {} } = broadcast
        this.#process.deliver(
          callback,
          structuredClone({ event, bundleName, code, data, parameters }),
        )
      },
    })
  }

  /** @internal */
  stop(): void {
    this.#unsubscribe?.()
    this.#finish?.()
  }

  /** Only an ordered event has a next subscriber to see a change. */
  #change(changes: Partial<Broadcast>): void {
    if (this.#current.isOrdered) Object.assign(this.#current, changes)
  }
}

complete(CommonEventSubscriber.prototype, 'commonEvent/commonEventSubscriber#CommonEventSubscriber')
