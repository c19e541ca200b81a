import type { App } from '../../device/app.js'
import type { Device, ServiceLifecycle } from '../../device/device.js'
import type { AppProcess } from '../../device/process.js'

/** How long a subscriber may keep an ordered event from the next. */
const ORDERED_TIMEOUT_MS = 10_000

export interface CommonEventPublishData {
  /** Only this app's subscribers get the event. */
  bundleName?: string
  code?: number
  data?: string
  subscriberPermissions?: string[]
  isOrdered?: boolean
  isSticky?: boolean
  parameters?: Record<string, unknown>
}

export interface CommonEventSubscribeInfo {
  events: string[]
  publisherPermission?: string
  publisherBundleName?: string
  publisherDeviceId?: string
  userId?: number
  /** The higher gets an ordered event first. */
  priority?: number
}

/** An event on its way. The subscribers of an ordered one may change or abort it in turn. */
export interface Broadcast extends CommonEventPublishData {
  event: string
  publisher: App | undefined
  isAborted?: boolean
}

export interface Subscription {
  process: AppProcess
  info: CommonEventSubscribeInfo
  /** `finish` passes an ordered event on. */
  receive(broadcast: Broadcast, finish: () => void): void
}

function wants({ process: { app }, info }: Subscription, broadcast: Broadcast): boolean {
  const { event, publisher, bundleName, subscriberPermissions = [] } = broadcast
  const { publisherPermission, publisherBundleName } = info
  return (
    info.events.includes(event) &&
    (!bundleName || bundleName === app.bundleName) &&
    subscriberPermissions.every((permission) => app.hasPermission(permission)) &&
    (!publisherPermission || (publisher?.hasPermission(publisherPermission) ?? true)) &&
    (!publisherBundleName || publisherBundleName === publisher?.bundleName)
  )
}

/** The system service that carries events between apps. */
export class CommonEventService implements ServiceLifecycle {
  readonly #subscriptions = new Set<Subscription>()
  readonly #sticky = new Map<string, Broadcast>()

  constructor(private readonly device: Device) {}

  /** With no publisher, the event is the system's. */
  publish(event: string, options: CommonEventPublishData = {}, publisher?: App): void {
    const broadcast = { ...options, event, publisher }
    if (options.isSticky) this.#sticky.set(event, { ...broadcast, isOrdered: false })
    const audience = [...this.#subscriptions].filter((each) => wants(each, broadcast))
    this.#deliver(
      broadcast,
      audience.sort((a, b) => (b.info.priority ?? 0) - (a.info.priority ?? 0)),
    )
  }

  /** Returns the function that unsubscribes. */
  subscribe(subscription: Subscription): () => void {
    this.#subscriptions.add(subscription)
    const forget = subscription.process.onExit(() => void this.#subscriptions.delete(subscription))
    for (const broadcast of this.#sticky.values()) {
      if (wants(subscription, broadcast)) this.#deliver(broadcast, [subscription])
    }
    return () => {
      forget()
      this.#subscriptions.delete(subscription)
    }
  }

  reboot(): void {
    this.#sticky.clear()
  }

  #deliver(broadcast: Broadcast, audience: Subscription[]): void {
    const next = () => queueMicrotask(() => this.#deliver(broadcast, rest))
    const [first, ...rest] = audience
    if (first === undefined || broadcast.isAborted) return
    queueMicrotask(() => {
      if (!this.#subscriptions.has(first)) return next()
      if (broadcast.isOrdered) return first.receive(broadcast, this.#onceOrLate(next))
      first.receive({ ...broadcast }, () => undefined)
      this.#deliver(broadcast, rest)
    })
  }

  #onceOrLate(action: () => void): () => void {
    let isDone = false
    const finish = () => {
      timeout.cancel()
      if (!isDone) action()
      isDone = true
    }
    const timeout = this.device.clock.after(ORDERED_TIMEOUT_MS, finish)
    return finish
  }
}
