import * as v from 'valibot'

import { encodeWav } from '../audio/wav.js'
import { integer, validate } from '../util/validate.js'
import type { SpeechEngine } from './engine.js'
import { checkRequest, SPEECH_RATE } from './request.js'

/** @internal */
export const DEFAULT_TIMEOUT_MS = 60_000
const MAX_RESPONSE_BYTES = 1024 * 1024
const MAX_QUOTED_LENGTH = 300

export interface OpenAiEngineOptions {
  /** The server (`http://localhost:8000`), its API root (`…/v1`), or the whole endpoint. */
  url: string | URL
  /** Default `'whisper-1'`. */
  model?: string
  /** Sent as a bearer token. */
  apiKey?: string
  /** For the whole exchange. Default 60,000, at most 300,000. */
  timeoutMs?: number
}

// The schemas that may meet a secret have messages of their own: the default ones quote the value.

const EXPECTED_URL = 'Expected an http or https URL with no user name or password'

/** @internal */
export const serverUrl = v.pipe(
  v.union([v.string(), v.instance(URL)], EXPECTED_URL),
  v.transform(String),
  v.check((text) => {
    if (!URL.canParse(text)) return false
    const { protocol, username, password } = new URL(text)
    return /^https?:$/.test(protocol) && username === '' && password === ''
  }, EXPECTED_URL),
)

/** @internal `fetch` gives up by itself after five minutes. */
export const timeout = integer(1, 300_000)

const engineOptions = v.strictObject({
  url: serverUrl,
  model: v.optional(v.pipe(v.string(), v.nonEmpty()), 'whisper-1'),
  apiKey: v.optional(
    v.pipe(
      v.string('Expected a string'),
      v.trim(),
      v.regex(/^[!-~]*$/, 'Expected printable ASCII with no spaces'),
    ),
  ),
  timeoutMs: v.optional(timeout, DEFAULT_TIMEOUT_MS),
})

const transcription = v.object({ text: v.string() })
const message = v.union([v.string(), v.object({ message: v.string() })])
const failure = v.object({ error: message })

/** Recognises speech on a server that speaks the OpenAI transcription API. */
export function openAiEngine(options: OpenAiEngineOptions): SpeechEngine {
  const { url, model, apiKey, timeoutMs } = validate('options', engineOptions, options)
  const endpoint = toEndpoint(url)

  function fail(problem: string, quoted = ''): Error {
    // Servers echo a key that they refuse, and a query string may hold another.
    const safe = apiKey ? quoted.replaceAll(apiKey, '***') : quoted
    const line = safe.replace(/[\s\p{Cc}]+/gu, ' ').trim()
    const detail = line && `: ${line.slice(0, MAX_QUOTED_LENGTH)}`
    return new Error(`The speech server ${endpoint.origin}${endpoint.pathname} ${problem}${detail}`)
  }

  async function post(form: FormData, signal?: AbortSignal): Promise<[Response, string | null]> {
    const deadline = AbortSignal.timeout(timeoutMs)
    try {
      const response = await fetch(endpoint, {
        method: 'POST',
        headers: apiKey ? { authorization: `Bearer ${apiKey}` } : {},
        body: form,
        // The recording goes only where the user sent it.
        redirect: 'manual',
        signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
      })
      return [response, await readBounded(response)]
    } catch (error) {
      signal?.throwIfAborted()
      if (deadline.aborted) throw fail(`did not answer within ${timeoutMs} ms`)
      const reason = ((error as Error).cause ?? error) as NodeJS.ErrnoException
      throw fail('could not be reached, or hung up', reason.message || reason.code)
    }
  }

  return {
    async transcribe(samples, options = {}) {
      const { language, signal } = checkRequest(samples, options)
      if (samples.length === 0) return ''

      const [{ ok, status, headers }, body] = await post(toForm(samples, model, language), signal)
      if (status >= 300 && status < 400) {
        const target = headers.get('location')?.split('?')[0]
        throw fail(`answered ${status}, a redirect, which is not followed`, target)
      }
      if (body === null) throw fail(`answered ${status} with more than 1 MiB`)
      const json = parseJson(body)
      if (ok && v.is(transcription, json)) return json.text.trim()
      throw fail(ok ? 'answered with no transcript' : `answered ${status}`, reasonIn(json) ?? body)
    },
  }
}

function toEndpoint(url: string): URL {
  const endpoint = new URL(url)
  const root = endpoint.pathname.replace(/\/$/, '') || '/v1'
  if (/\/v\d+$/.test(root)) endpoint.pathname = `${root}/audio/transcriptions`
  return endpoint
}

function toForm(samples: Float32Array, model: string, language?: string): FormData {
  const wav = encodeWav({ sampleRate: SPEECH_RATE, channels: 1, samples })
  const form = new FormData()
  form.set('model', model)
  form.set('response_format', 'json')
  if (language) form.set('language', language)
  form.set('file', new Blob([wav], { type: 'audio/wav' }), 'speech.wav')
  return form
}

/** The body as text, or null as soon as it proves too long. */
async function readBounded({ body }: Response): Promise<string | null> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    length += chunk.length
    if (length > MAX_RESPONSE_BYTES) return null
    chunks.push(chunk)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function reasonIn(json: unknown): string | undefined {
  if (!v.is(failure, json)) return undefined
  return typeof json.error === 'string' ? json.error : json.error.message
}
