// What an MP4 or QuickTime file says of itself, read without its media data.

const HEADER = 8
const FIXED_POINT = 0x10000

/** Gives up to `length` bytes from `position`. */
export type Read = (position: number, length: number) => Buffer

export interface VideoFacts {
  width: number
  height: number
  durationMs: number
}

interface Span {
  start: number
  end: number
}

function* boxes(read: Read, { start, end }: Span, wanted: string): Generator<Span> {
  for (let at = start; at + HEADER <= end;) {
    const header = read(at, 2 * HEADER)
    const claimed = header.readUInt32BE(0)
    const isWide = claimed === 1
    const size = isWide ? Number(header.readBigUInt64BE(HEADER)) : claimed || end - at
    if (size < HEADER || at + size > end) throw new Error('it is cut short')
    if (header.toString('latin1', 4, HEADER) === wanted)
      yield { start: at + (isWide ? 2 : 1) * HEADER, end: at + size }
    at += size
  }
}

export function isMp4(read: Read): boolean {
  return read(4, 4).toString('latin1') === 'ftyp'
}

/** A file of sound alone has a width and a height of 0. */
export function readMovie(read: Read, size: number): VideoFacts {
  const [movie] = boxes(read, { start: 0, end: size }, 'moov')
  const [header] = movie ? boxes(read, movie, 'mvhd') : []
  if (!movie || !header) throw new Error('it has no movie header')
  const times = read(header.start, 32)
  const [perSecond, duration] =
    times[0] === 1
      ? [times.readUInt32BE(20), Number(times.readBigUInt64BE(24))]
      : [times.readUInt32BE(12), times.readUInt32BE(16)]
  const durationMs = Math.round((1000 * duration) / (perSecond || 1))
  for (const track of boxes(read, movie, 'trak')) {
    for (const { end } of boxes(read, track, 'tkhd')) {
      // It ends with a 3 × 3 matrix, a width and a height.
      const tail = read(end - 44, 44)
      const across = Math.round(tail.readUInt32BE(36) / FIXED_POINT)
      const down = Math.round(tail.readUInt32BE(40) / FIXED_POINT)
      const [width, height] = tail.readInt32BE(0) === 0 ? [down, across] : [across, down]
      if (width > 0) return { width, height, durationMs }
    }
  }
  return { width: 0, height: 0, durationMs }
}

export function readMp4(read: Read, size: number): VideoFacts {
  const facts = readMovie(read, size)
  if (facts.width === 0) throw new Error('it has no video track')
  return facts
}
