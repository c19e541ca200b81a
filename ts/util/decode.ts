// The one place where users' bytes become text.

import { detectEncoding, type Encoding, isPlainAscii } from './encoding.js'

/** Far above any paragraph; it stops input with no line breaks from filling memory. */
const MAX_LINE_LENGTH = 2 ** 24

/** A guess waits for this many bytes, unless a line is complete: someone may be typing. */
const ENOUGH_TO_GUESS = 4096

const LINE_FEED = 0x0a
const BYTE_ORDER_MARK = '\ufeff'

function countLineFeeds(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** Decodes a text that arrives in chunks, working out its encoding if none is given. */
class ChunkDecoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined
  #undecided: Uint8Array = new Uint8Array()
  #linesDone = 0

  constructor(private readonly encoding?: Encoding) {}

  decode(chunk: Uint8Array, isLast: boolean): string {
    const text = this.#decoder ? this.#strictly(chunk, isLast) : this.#begin(chunk, isLast)
    this.#linesDone += countLineFeeds(text)
    return text
  }

  #begin(chunk: Uint8Array, isLast: boolean): string {
    const bytes = Buffer.concat([this.#undecided, chunk])
    const canDecide = isLast || bytes.length >= ENOUGH_TO_GUESS || bytes.at(-1) === LINE_FEED
    this.#undecided = canDecide ? new Uint8Array() : bytes
    if (!canDecide) return ''
    if (this.encoding === undefined && isPlainAscii(bytes)) return bytes.toString('latin1')

    const encoding = this.encoding ?? detectEncoding(bytes)
    this.#decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
    const text = this.#strictly(bytes, isLast)
    return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text
  }

  #strictly(bytes: Uint8Array, isLast: boolean): string {
    const decoder = this.#decoder as InstanceType<typeof TextDecoder>
    try {
      return decoder.decode(bytes, { stream: !isLast })
    } catch (cause) {
      // Decoded alone, a chunk may start in the middle of a character, which is not the fault.
      const [sound = ''] = new TextDecoder(decoder.encoding)
        .decode(bytes)
        .split(/(?<=[^\ufffd])\ufffd/, 1)
      const line = this.#linesDone + countLineFeeds(sound) + 1
      throw new Error(`line ${line} is not valid ${decoder.encoding.toUpperCase()}`, { cause })
    }
  }
}

/** The text of a file saved as UTF-8, UTF-16 or GB18030, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, encoding?: Encoding): string {
  return new ChunkDecoder(encoding).decode(bytes, true)
}

async function* decodeChunks(chunks: AsyncIterable<Uint8Array>, encoding?: Encoding) {
  const decoder = new ChunkDecoder(encoding)
  for await (const chunk of chunks) yield decoder.decode(chunk, false)
  yield decoder.decode(new Uint8Array(), true)
}

/** Yields the lines that each chunk completes, without their LF, CRLF or CR. */
export async function* decodeLines(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: Encoding,
): AsyncGenerator<string[]> {
  let unfinished = ''
  let followsReturn = false
  for await (const text of decodeChunks(chunks, encoding)) {
    if (text === '') continue
    const lines = text.slice(followsReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/)
    followsReturn = text.endsWith('\r')
    lines[0] = unfinished + (lines[0] ?? '')
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw new RangeError(`a line is longer than ${MAX_LINE_LENGTH} characters`)
    }
    unfinished = lines.pop() ?? ''
    yield lines
  }
  if (unfinished !== '') yield [unfinished]
}
