import * as v from 'valibot'

import { copyOf } from '../../../arkui/state/observed.js'
import { Api, callable, lenient } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'

export * as default from './index.js'

export enum EventPriority {
  IMMEDIATE,
  HIGH,
  LOW,
  IDLE,
}

export interface EventData {
  data?: Record<string, unknown>
}

export interface InnerEvent {
  eventId: number
  priority?: EventPriority
}

type Id = number | string
type Listener = (event: EventData) => void

/** The listeners of one process, and the events on their way to them. */
class Bus {
  /** Each listener, and whether it is for one event only. */
  readonly listeners = new Map<Id, Map<Listener, boolean>>()
  #queue: { id: Id; priority: EventPriority; data: unknown }[] = []

  constructor(private readonly process: AppProcess) {}

  add(id: Id, listener: Listener, isOnce: boolean): void {
    this.listeners.set(
      id,
      (this.listeners.get(id) ?? new Map<Listener, boolean>()).set(listener, isOnce),
    )
  }

  emit(id: Id, priority: EventPriority, data: unknown): void {
    if (!this.listeners.get(id)?.size) return
    if (this.#queue.push({ id, priority, data: copyOf(data) }) === 1)
      queueMicrotask(() => this.#drain())
  }

  #drain(): void {
    for (const { id, data } of this.#queue.splice(0).sort((a, b) => a.priority - b.priority)) {
      const listeners = this.listeners.get(id)
      for (const [listener, isOnce] of [...(listeners ?? [])]) {
        if (isOnce) listeners?.delete(listener)
        this.process.deliver(listener, { data } as EventData)
      }
    }
  }
}

const api = new Api('emitter')
const priority = lenient(v.enum(EventPriority))
const plainId = v.union([v.string(), v.number()])
const event = v.union([
  v.pipe(
    plainId,
    v.transform((eventId) => ({ eventId, priority: undefined })),
  ),
  v.object({ eventId: plainId, priority }),
])
const extra = v.nullish(v.object({ priority, data: v.optional(v.unknown()) }), {})
const listener = callable<Listener>()

export const on = api.operation('on', [event, listener], (caller, { eventId }, callback) =>
  caller.local(Bus).add(eventId, callback, false),
).sync
export const once = api.operation('once', [event, listener], (caller, { eventId }, callback) =>
  caller.local(Bus).add(eventId, callback, true),
).sync

export const off = api.operation('off', [plainId, v.optional(listener)], (caller, id, callback) => {
  const { listeners } = caller.local(Bus)
  if (callback) listeners.get(id)?.delete(callback)
  else listeners.delete(id)
}).sync

/** The data may come second or, after options, third. It is copied, as between threads. */
export const emit = api.operation('emit', [event, extra, extra], (caller, first, second, third) =>
  caller
    .local(Bus)
    .emit(
      first.eventId,
      first.priority ?? second.priority ?? EventPriority.LOW,
      third.data ?? second.data,
    ),
).sync

export const getListenerCount = api.operation(
  'getListenerCount',
  [plainId],
  (caller, id) => caller.local(Bus).listeners.get(id)?.size ?? 0,
).sync
