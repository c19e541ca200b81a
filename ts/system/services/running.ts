import type { Component } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import type { ApplicationContext } from '../context/application-context.js'
import type { ExtensionContext } from '../context/extension-context.js'
import type { Lifetime } from '../context/lifetime.js'
import type { Origin } from '../context/origin.js'
import { createExtension } from '../abilities/extension.js'
import type { Target } from '../wants/resolve.js'
import type { Want } from '../wants/want.js'

export const INTERNAL_ERROR = 16000050

export interface Service {
  onCreate?(want: Want): void
  onRequest?(want: Want, startId: number): void
  onDestroy?(): void
}

export type ContextMaker = (
  origin: Origin,
  application: ApplicationContext,
  terminate: () => void,
) => ExtensionContext

/** The services that are running on a device. */
export class Services {
  readonly running = new Map<Component, RunningService>()
}

/** One instance of a service. It lasts while it has been started and not stopped, or has a client. */
export class RunningService<Instance extends Service = Service> {
  readonly instance: Instance
  readonly process: AppProcess
  readonly lifetime: Lifetime
  /** For each client, the function that disconnects it. */
  readonly #clients = new Set<() => void>()
  #isStarted = false
  #isEnding = false
  #startId = 0

  constructor({ app, component }: Target, want: Want, createContext: ContextMaker) {
    const terminate = () => queueMicrotask(() => this.end())
    const { instance, process, lifetime } = createExtension<Instance>(
      app,
      component,
      (origin, application) => createContext(origin, application, terminate),
    )
    this.instance = instance
    this.process = process
    this.lifetime = lifetime
    const { running } = app.device.service(Services)
    running.set(component, this)
    lifetime.onEnd(() => {
      running.delete(component)
      this.#disconnectAll()
    })
    this.call(() => instance.onCreate?.(want))
  }

  get hasClients(): boolean {
    return this.#clients.size > 0
  }

  call<T>(callback: () => T): T | undefined {
    return this.lifetime.isOver ? undefined : this.process.deliver(callback)
  }

  start(want: Want): void {
    this.#isStarted = true
    this.call(() => this.instance.onRequest?.(want, ++this.#startId))
  }

  stop(): void {
    this.#isStarted = false
    this.#endIfUnused()
  }

  /** Keeps it running until the client's ability ends, it ends itself, or the result is called. */
  addClient(client: Lifetime, onDisconnect: () => void): () => void {
    const disconnect = () => {
      if (!this.#clients.delete(disconnect)) return
      forget()
      onDisconnect()
      this.#endIfUnused()
    }
    const forget = client.onEnd(disconnect)
    this.#clients.add(disconnect)
    if (this.lifetime.isOver) queueMicrotask(disconnect)
    return disconnect
  }

  end(): void {
    if (this.#isEnding) return
    this.#isEnding = true
    this.#disconnectAll()
    this.call(() => this.instance.onDestroy?.())
    this.lifetime.end()
  }

  #disconnectAll(): void {
    for (const disconnect of [...this.#clients]) disconnect()
  }

  #endIfUnused(): void {
    if (!this.#isStarted && !this.hasClients) this.end()
  }
}
