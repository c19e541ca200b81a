import type { Step } from '../../../system/network/messages.js'
import type { Clock } from '../../../timers/clock.js'

/** Milliseconds from the start of the request, on the device's clock. */
export interface PerformanceTiming {
  dnsTiming: number
  tcpTiming: number
  tlsTiming: number
  firstSendTiming: number
  firstReceiveTiming: number
  totalFinishTiming: number
  redirectTiming: number
  responseHeaderTiming: number
  responseBodyTiming: number
  totalTiming: number
}

export class Stopwatch {
  readonly #start: number
  readonly #marks: Partial<Record<Step, number>> = {}

  constructor(private readonly clock: Clock) {
    this.#start = clock.uptime()
  }

  mark(step: Step): void {
    this.#marks[step] = this.clock.uptime() - this.#start
  }

  read(): PerformanceTiming {
    const total = this.clock.uptime() - this.#start
    const { resolved, connected, secured, sent, answered, redirected } = this.#marks
    return {
      dnsTiming: resolved ?? 0,
      tcpTiming: connected ?? 0,
      tlsTiming: secured ?? 0,
      firstSendTiming: sent ?? 0,
      firstReceiveTiming: answered ?? 0,
      totalFinishTiming: total,
      redirectTiming: redirected ?? 0,
      responseHeaderTiming: answered ?? 0,
      responseBodyTiming: total,
      totalTiming: total,
    }
  }
}
