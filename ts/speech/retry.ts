import { setTimeout as sleep } from 'node:timers/promises'

const FIRST_WAIT_MS = 500
const MAX_BACK_OFF_MS = 30_000
const MAX_ASKED_WAIT_MS = 300_000

/** A failure that another try may not meet. `waitMs` is how long the server asks to be left. */
export class PassingError extends Error {
  constructor(
    message: string,
    readonly waitMs?: number,
  ) {
    super(message)
  }
}

interface RetryOptions {
  retries: number
  onRetry?: (error: Error, waitMs: number) => unknown
  signal?: AbortSignal
}

/** 501 and 505 say that the server will never understand the request. */
export function isPassingStatus(status: number): boolean {
  return status === 408 || status === 429 || (status >= 500 && status !== 501 && status !== 505)
}

/** The wait that `Retry-After` asks for, in seconds or as a date. */
export function retryAfterMs(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  // The server's clock may differ from ours.
  const now = parseHttpDate(headers.get('date') ?? '') ?? Date.now()
  const date = parseHttpDate(value)
  return date === undefined ? undefined : Math.max(0, date - now)
}

/** All three forms begin with a weekday and are in GMT, though the oldest does not say so. */
function parseHttpDate(text: string): number | undefined {
  if (!/^[a-z]{3}/i.test(text)) return undefined
  const time = Date.parse(text.endsWith('GMT') ? text : `${text} GMT`)
  return Number.isNaN(time) ? undefined : time
}

/** Repeats `attempt` while it throws a `PassingError`, waiting longer each time. */
export async function withRetries<T>(
  attempt: () => Promise<T>,
  { retries, onRetry, signal }: RetryOptions,
): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await attempt()
    } catch (error) {
      if (!(error instanceof PassingError) || failures === retries) throw error
      const waitMs = error.waitMs ?? backOffMs(failures)
      if (waitMs > MAX_ASKED_WAIT_MS) {
        const seconds = Math.ceil(waitMs / 1000)
        throw new Error(`${error.message} (it asks for a wait of ${seconds} s)`, { cause: error })
      }
      onRetry?.(error, waitMs)
      await sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted())
    }
  }
}

/** Up to a quarter is taken off at random, so that clients refused together come back apart. */
function backOffMs(failures: number): number {
  const full = Math.min(MAX_BACK_OFF_MS, FIRST_WAIT_MS * 2 ** failures)
  return Math.round(full * (1 - Math.random() / 4))
}
