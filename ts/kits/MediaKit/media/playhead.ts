import type { AppProcess } from '../../../device/process.js'

const UPDATE_INTERVAL_MS = 100

/** A position that moves with the device's clock. */
export class Playhead {
  durationMs = 0
  #speed = 1
  #fromMs = 0
  #run: { since: number; timer: { cancel(): void } } | undefined

  constructor(
    private readonly owner: AppProcess,
    private readonly listener: { onTick(positionMs: number): void; onEnd(): void },
  ) {}

  get positionMs(): number {
    return Math.floor(this.#exactMs)
  }

  get speed(): number {
    return this.#speed
  }

  set speed(speed: number) {
    this.moveTo(this.#exactMs, speed)
  }

  moveTo(positionMs: number, speed = this.#speed): void {
    const wasRunning = this.#run !== undefined
    this.halt()
    this.#fromMs = Math.max(0, Math.min(positionMs, this.durationMs))
    this.#speed = speed
    if (wasRunning) this.start()
  }

  start(): void {
    this.halt()
    const leftMs = Math.ceil((this.durationMs - this.#fromMs) / this.#speed)
    const timer = this.owner.after(Math.min(leftMs, UPDATE_INTERVAL_MS), () => this.#tick())
    this.#run = { since: this.owner.device.clock.uptime(), timer }
  }

  halt(): void {
    this.#fromMs = this.#exactMs
    this.#run?.timer.cancel()
    this.#run = undefined
  }

  get #exactMs(): number {
    const elapsed = this.#run ? this.owner.device.clock.uptime() - this.#run.since : 0
    return Math.min(this.#fromMs + elapsed * this.#speed, this.durationMs)
  }

  #tick(): void {
    const hasEnded = this.#exactMs >= this.durationMs
    if (hasEnded) this.halt()
    else this.start()
    this.listener.onTick(this.positionMs)
    if (hasEnded) this.listener.onEnd()
  }
}
