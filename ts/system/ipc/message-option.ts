const DEFAULT_WAIT_SECONDS = 8
const LONGEST_WAIT_SECONDS = 3000

export class MessageOption {
  static readonly TF_SYNC = 0
  static readonly TF_ASYNC = 1
  static readonly TF_ACCEPT_FDS = 0x10
  static readonly TF_WAIT_TIME = DEFAULT_WAIT_SECONDS

  #flags: number
  #waitTime: number

  constructor(flags: number | boolean = MessageOption.TF_SYNC, waitTime = DEFAULT_WAIT_SECONDS) {
    this.#flags = Number(flags)
    this.#waitTime = waitTime
  }

  getFlags(): number {
    return this.#flags
  }
  setFlags(flags: number): void {
    this.#flags |= flags
  }
  isAsync(): boolean {
    return (this.#flags & MessageOption.TF_ASYNC) !== 0
  }
  setAsync(isAsync: boolean): void {
    this.#flags = (this.#flags & ~MessageOption.TF_ASYNC) | Number(Boolean(isAsync))
  }
  getWaitTime(): number {
    return this.#waitTime
  }
  setWaitTime(seconds: number): void {
    this.#waitTime = seconds > 0 ? Math.min(seconds, LONGEST_WAIT_SECONDS) : DEFAULT_WAIT_SECONDS
  }
}
