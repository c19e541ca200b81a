import { SampleQueue } from '../../../system/microphone/sample-queue.js'

/** The captured bytes that an app has yet to `read`, and the reads that wait for more. */
export class ReadBuffer {
  /** How often the app fell so far behind that the oldest sound was dropped. */
  overflows = 0
  readonly #bytes = new SampleQueue<Uint8Array<ArrayBuffer>>(Uint8Array)
  readonly #waiting: { size: number; resolve: (data: ArrayBuffer) => void }[] = []

  constructor(
    private readonly capacity: number,
    private readonly frameSize: number,
  ) {}

  get isAwaited(): boolean {
    return this.#waiting.length > 0
  }

  write(bytes: Uint8Array<ArrayBuffer>): void {
    this.#bytes.push(bytes)
    this.#serve()
    const excess = this.#bytes.length - this.capacity
    if (excess <= 0 || this.isAwaited) return
    this.#bytes.take(Math.ceil(excess / this.frameSize) * this.frameSize)
    this.overflows++
  }

  /** Waits for exactly `size` bytes, unless capture ends first. */
  async read(size: number): Promise<ArrayBuffer> {
    return new Promise((resolve) => {
      this.#waiting.push({ size, resolve })
      this.#serve()
    })
  }

  /** Up to `size` of the bytes that are here now, and that no earlier read waits for. */
  readAvailable(size: number): ArrayBuffer {
    return this.#bytes.take(this.isAwaited ? 0 : Math.min(size, this.#bytes.length)).buffer
  }

  /** Gives waiting reads what there is, and drops the rest. */
  end(): void {
    for (const { size, resolve } of this.#waiting.splice(0)) resolve(this.readAvailable(size))
    this.#bytes.take(this.#bytes.length)
  }

  #serve(): void {
    for (let first; (first = this.#waiting[0]) && first.size <= this.#bytes.length;) {
      this.#waiting.shift()
      first.resolve(this.#bytes.take(first.size).buffer)
    }
  }
}
