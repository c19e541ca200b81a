/** Samples or bytes that go in and come out in pieces of any size. */
export class SampleQueue<Samples extends Float32Array | Uint8Array> {
  readonly #pieces: (Float32Array | Uint8Array)[] = []
  #length = 0

  constructor(private readonly Samples: new (length: number) => Samples) {}

  get length(): number {
    return this.#length
  }

  push(samples: Samples): void {
    this.#pieces.push(samples)
    this.#length += samples.length
  }

  /** Removes the oldest `count` samples. Zeros make up for those that are lacking. */
  take(count: number): Samples {
    const taken = new this.Samples(count)
    let filled = 0
    for (let piece; filled < count && (piece = this.#pieces.shift());) {
      const part = piece.subarray(0, count - filled)
      taken.set(part, filled)
      filled += part.length
      if (part.length < piece.length) this.#pieces.unshift(piece.subarray(part.length))
    }
    this.#length -= filled
    return taken
  }
}
