import { deviceDate } from '../../../../device/date.js'
import type { Timer } from '../../../../timers/clock.js'
import type { PageWindow } from './dom.js'
import { define } from './jsdom.js'
import type { Page } from './page.js'

const FRAME_MS = 16
/** The HTML standard slows timers that are nested deeper than this. */
const FREE_NESTING = 5
const NESTED_MINIMUM_MS = 4

type Handler = string | ((...args: unknown[]) => unknown)

/** Puts a window's timers, `Date` and `performance.now` on the device's clock. */
export function installTime(page: Page, window: PageWindow): void {
  const { device } = page.view.node.process
  const origin = device.clock.uptime()
  const now = () => device.clock.uptime() - origin
  const timers = new Map<unknown, Timer>()
  let lastId = 0
  let nesting = 0

  function start(id: number, work: () => unknown, delay: unknown, repeats: boolean): number {
    const depth = nesting + 1
    const delayMs = Math.max(Number(delay) | 0, depth > FREE_NESTING ? NESTED_MINIMUM_MS : 0)
    const fire = () => {
      timers.delete(id)
      // A frame that has been removed has no document.
      if (!window.document) return
      nesting = depth
      if (repeats) start(id, work, delay, repeats)
      page.guard(work)
      nesting = 0
    }
    timers.set(id, page.after(delayMs, fire))
    return id
  }

  const starter =
    (repeats: boolean) =>
    (handler: Handler, delay?: unknown, ...args: unknown[]) => {
      const work = () =>
        typeof handler === 'function' ? handler.apply(window, args) : window.eval(handler)
      return start(++lastId, work, delay, repeats)
    }

  function cancel(id: unknown): void {
    timers.get(id)?.cancel()
    timers.delete(id)
  }

  define(window.performance, { now })
  define(window, {
    Date: deviceDate(device),
    setTimeout: starter(false),
    setInterval: starter(true),
    requestAnimationFrame: (callback: (time: number) => void) =>
      start(++lastId, () => callback(now()), FRAME_MS, false),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
  })
}
