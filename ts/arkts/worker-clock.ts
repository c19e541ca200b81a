import { VirtualClock } from '../timers/virtual-clock.js'

/** A worker's virtual time, which passes only when its host says so. */
export class WorkerClock extends VirtualClock {
  #askedFor: number | undefined

  /** `setAlarm` asks the host for a call at an uptime, in place of the one asked for before. */
  constructor(
    now: number,
    private readonly setAlarm: (uptime: number | undefined) => void,
  ) {
    super(now)
  }

  /** Fires the timers that are due by the host's time. */
  async catchUp({ now, uptime }: { now: number; uptime: number }): Promise<void> {
    await this.advance(Math.max(uptime - this.uptime(), 0))
    const wallOffset = now - uptime
    if (wallOffset !== this.now() - this.uptime()) await this.set(wallOffset + this.uptime())
  }

  /** Finishes what is to do at this instant, and asks for the next call. */
  async rest(): Promise<void> {
    await this.advance(0)
    this.#ask(this.nextDeadline())
  }

  /** A timer may also be set between orders, as when a server answers. */
  protected override timersChanged(deadline: number): void {
    if (!this.isAdvancing && deadline < (this.#askedFor ?? Infinity)) this.#ask(deadline)
  }

  #ask(uptime: number | undefined): void {
    this.#askedFor = uptime
    this.setAlarm(uptime)
  }
}
