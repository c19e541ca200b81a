import { stat } from 'node:fs/promises'

import { STANDARD_STREAM } from './io.js'

const REDRAW_MS = 200
const CLEAR_LINE = '\r\x1b[K'

/** A line on standard error that is redrawn in place. It shows only on a terminal. */
export const statusLine = {
  show(text: string): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return
    // A line that wraps cannot be cleared.
    const room = (process.stderr.columns || Infinity) - 1
    process.stderr.write(CLEAR_LINE + text.slice(0, room))
  },
  clear(): void {
    this.show('')
  },
}

/**
 * Passes the chunks of an input on, showing how far it has got. It shows only on a terminal that
 * the results are not going to, and not at all for a quick job.
 */
export async function* withProgress(
  file: string,
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  if (!process.stderr.isTTY || process.stdout.isTTY) {
    yield* chunks
    return
  }

  const total = file === STANDARD_STREAM ? 0 : (await stat(file)).size
  let done = 0
  let drawnAt = performance.now()
  try {
    for await (const chunk of chunks) {
      yield chunk
      done += chunk.length
      if (performance.now() - drawnAt < REDRAW_MS) continue
      drawnAt = performance.now()
      const share = total > 0 ? ` (${Math.floor((100 * done) / total)}%)` : ''
      statusLine.show(`${(done / 1e6).toFixed(1)} MB${share}`)
    }
  } finally {
    statusLine.clear()
  }
}
