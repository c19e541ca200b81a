import { threadId } from 'node:worker_threads'

import type { AppProcess } from '../../../device/process.js'
import { Upstream } from '../taskpool/upstream.js'

export enum AsyncLockMode {
  SHARED = 1,
  EXCLUSIVE,
}

export interface AsyncLockInfo {
  name: string
  mode: AsyncLockMode
  /** The thread that asked. */
  contextId: number
}

export interface AsyncLockState {
  held: AsyncLockInfo[]
  pending: AsyncLockInfo[]
}

interface Claim extends AsyncLockInfo {
  isHeld: boolean
  grant: () => void
  /** Lets virtual time skip ahead again. */
  stopFlow?: () => void
}

interface Waiter {
  key: string
  contextId: number
  wake: () => void
}

/** Who holds and awaits an app's locks and condition variables. It lives on the main thread. */
export class LockTable {
  readonly #names = new Set<string>()
  /** By key, then by ticket, in order of arrival. Those that hold the lock are at the front. */
  readonly #queues = new Map<string, Map<number, Claim>>()
  readonly #waiters = new Map<number, Waiter>()
  #lastTicket = 0

  constructor(private readonly process: AppProcess) {}

  register(key: string): void {
    this.#names.add(key)
  }

  registered(): string[] {
    return [...this.#names]
  }

  /** Gives a ticket, or nothing if the claim would have to wait and may not. */
  claim(key: string, info: AsyncLockInfo, mayWait: boolean, grant: () => void): number | undefined {
    const queue = this.#queues.get(key) ?? new Map<number, Claim>()
    const ticket = ++this.#lastTicket
    const claim = { ...info, grant, isHeld: false }
    this.#queues.set(key, queue.set(ticket, claim))
    this.#advance(key)
    if (claim.isHeld || mayWait) return ticket
    this.release(key, ticket)
    return undefined
  }

  /** The holder has had its grant, and its own timers are virtual, so time need not wait for it. */
  letTimeSkip(key: string, ticket: number): void {
    this.#queues.get(key)?.get(ticket)?.stopFlow?.()
  }

  /** Ends a claim, whether it holds the lock or still waits. */
  release(key: string, ticket: number): void {
    this.letTimeSkip(key, ticket)
    this.#queues.get(key)?.delete(ticket)
    this.#advance(key)
  }

  stateOf(key: string): AsyncLockState {
    const claims = [...(this.#queues.get(key)?.values() ?? [])]
    const those = (areHeld: boolean) =>
      claims
        .filter(({ isHeld }) => isHeld === areHeld)
        .map(({ name, mode, contextId }) => ({ name, mode, contextId }))
    return { held: those(true), pending: those(false) }
  }

  wait(key: string, contextId: number, wake: () => void): number {
    this.#waiters.set(++this.#lastTicket, { key, contextId, wake })
    return this.#lastTicket
  }

  stopWaiting(ticket: number): void {
    this.#waiters.delete(ticket)
  }

  notify(key: string, count: number): void {
    const waiting = [...this.#waiters].filter(([, waiter]) => waiter.key === key)
    for (const [ticket, { wake }] of waiting.slice(0, count)) {
      this.stopWaiting(ticket)
      wake()
    }
  }

  /** Frees all that a thread had when it ended. */
  abandon(contextId: number): void {
    for (const [ticket, waiter] of this.#waiters)
      if (waiter.contextId === contextId) this.stopWaiting(ticket)
    for (const [key, queue] of this.#queues)
      for (const [ticket, claim] of queue)
        if (claim.contextId === contextId) this.release(key, ticket)
  }

  #advance(key: string): void {
    const queue = this.#queues.get(key)
    if (!queue?.size) return void this.#queues.delete(key)
    let first: Claim | undefined
    for (const claim of queue.values()) {
      if (first && [first.mode, claim.mode].includes(AsyncLockMode.EXCLUSIVE)) return
      first ??= claim
      if (claim.isHeld) continue
      claim.isHeld = true
      // Skipping ahead while another thread holds the lock would time out all who wait for it.
      if (claim.contextId !== threadId)
        void this.process.device.clock.flow(new Promise<void>((end) => (claim.stopFlow = end)))
      claim.grant()
    }
  }
}

export function locksOf(process: AppProcess): LockTable {
  return process.local(Upstream).host?.locks ?? process.local(LockTable)
}
