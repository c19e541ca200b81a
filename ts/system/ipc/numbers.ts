// The plain arrays of 32-bit numbers that the older calls take and give.

/** V8 aborts the process, and throws nothing, when a plain array outgrows its heap. */
export const MAX_NUMBERS = 2 ** 25

/** The first `count` values, as bytes. Those that are missing are zero. */
export function packNumbers(values: number[], count: number): ArrayBuffer {
  const words = new Int32Array(count)
  for (let at = Math.min(words.length, values.length) - 1; at >= 0; at--)
    words[at] = values[at] ?? 0
  return words.buffer
}

export function unpackNumbers(bytes: ArrayBuffer): number[] {
  const words = new Int32Array(bytes)
  // Made at its full length, since growing would take several times the memory.
  const values = new Array<number>(words.length)
  for (let at = 0; at < words.length; at++) values[at] = words[at]!
  return values
}
