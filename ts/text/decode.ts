// The one place where users' bytes become text.

/** Far above any paragraph; it stops input with no line breaks from filling memory. */
const MAX_LINE_LENGTH = 2 ** 24

/** Returns a function that decodes successive chunks, and finishes when called with none. */
function createDecoder(): (chunk?: Uint8Array) => string {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined })
    } catch (cause) {
      throw new Error('the text is not valid UTF-8; save it as UTF-8', { cause })
    }
  }
}

export function decodeText(bytes: Uint8Array): string {
  const decode = createDecoder()
  return decode(bytes) + decode()
}

/** Yields the lines that each chunk completes, without their LF, CRLF or CR. */
export async function* decodeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  const decode = createDecoder()
  let unfinished = ''
  let followsReturn = false
  for await (const chunk of chunks) {
    const text = decode(chunk)
    const lines = text.slice(followsReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/)
    followsReturn = text.endsWith('\r')
    lines[0] = unfinished + (lines[0] ?? '')
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw new RangeError(`a line is longer than ${String(MAX_LINE_LENGTH)} characters`)
    }
    unfinished = lines.pop() ?? ''
    yield lines
  }
  unfinished += decode()
  if (unfinished !== '') yield [unfinished]
}
