import { inspect } from 'node:util'
import test from 'ava'
import { openAiEngine } from 'ohkits/speech'

import { speech } from '../audio/signals.js'
import { serve } from './server.js'

const apiKey = 'sk-very-secret'

test('posts a WAV with the model, language and key', async (t) => {
  const { url, requests } = await serve(t)
  const engine = openAiEngine({ url, model: 'small', apiKey })
  t.is(await engine.transcribe(speech(), { language: 'zh-CN' }), '你好')
  t.like(requests[0], {
    headers: { authorization: `Bearer ${apiKey}` },
    form: { model: 'small', language: 'zh', response_format: 'json' },
  })
  t.deepEqual(requests[0].audio, { sampleRate: 16000, channels: 1, samples: speech() })
})

test('takes a server, an API root or a whole endpoint', async (t) => {
  const { url, requests } = await serve(t)
  for (const path of ['', '/api/v1/', '/inference?a=1'])
    await openAiEngine({ url: url + path }).transcribe(speech())
  t.deepEqual(
    requests.map((request) => request.url),
    ['/v1/audio/transcriptions', '/api/v1/audio/transcriptions', '/inference?a=1'],
  )
  t.false('authorization' in requests[0].headers)
})

const refusal = JSON.stringify({ error: { message: `bad key ${apiKey}` } })
for (const [name, answer, message] of [
  ['a refusal', (r) => r.writeHead(401).end(refusal), /answered 401: bad key \*\*\*$/],
  ['an error under 200', (r) => r.end('{"error":"no model"}'), /no transcript: no model$/],
  ['a web page', (r) => r.end('<p>\nHello'), /no transcript: <p> Hello$/],
  ['a huge answer', (r) => r.end(Buffer.alloc(2 ** 21)), /more than 1 MiB$/],
  ['a redirect', (r) => r.writeHead(307, { location: '/b' }).end(), /not followed: \/b$/],
  ['a hang-up', (r) => r.destroy(), /hung up/],
]) {
  test(`explains ${name} without showing the key`, async (t) => {
    const { url, requests } = await serve(t, answer)
    const engine = openAiEngine({ url: `${url}?key=${apiKey}`, apiKey, retries: 0 })
    const error = await t.throwsAsync(engine.transcribe(speech()), { message })
    t.false(inspect(error).includes(apiKey))
    t.is(requests.length, 1)
  })
}

test('gives up on an answer that never ends', async (t) => {
  const { url } = await serve(t, (response) => response.write('{'))
  await t.throwsAsync(openAiEngine({ url, timeoutMs: 200 }).transcribe(speech()), {
    message: /did not answer within 200 ms/,
  })
})

test('rejects with the reason of an abort', async (t) => {
  const controller = new AbortController()
  const reason = new Error('enough')
  const { url } = await serve(t, () => controller.abort(reason))
  const text = openAiEngine({ url }).transcribe(speech(), { signal: controller.signal })
  await t.throwsAsync(text, { is: reason })
})

test('refuses bad options without quoting secrets', (t) => {
  t.throws(() => openAiEngine({}), { message: 'options.url is missing' })
  for (const options of [
    { url: 'localhost:8000' },
    { url: `http://me:${apiKey}@localhost` },
    { url: 'http://localhost', apiKey: `${apiKey}\nmore` },
  ]) {
    const error = t.throws(() => openAiEngine(options), { instanceOf: TypeError })
    t.false(inspect(error).includes(apiKey))
  }
})

test('waits as long as it is asked to, or backs off, and tries again', async (t) => {
  const date = 'Sun, 06 Nov 1994 08:49:37 GMT'
  const answers = [
    (r) => r.destroy(),
    (r) => r.writeHead(429, { 'retry-after': '0.02' }).end(),
    (r) => r.writeHead(503, { date, 'retry-after': date }).end(),
    (r) => r.end('{"text":"ok"}'),
  ]
  const { url } = await serve(t, (response, count) => answers[count - 1](response))
  const waits = []
  t.is(await openAiEngine({ url, onRetry: (_, ms) => waits.push(ms) }).transcribe(speech()), 'ok')
  t.true(waits[0] >= 375 && waits[0] <= 500)
  t.deepEqual(waits.slice(1), [20, 0])
})

for (const [name, status, wait, body, count, message] of [
  ['a lasting failure', 500, '0', 'down', 6, /answered 500: down$/],
  ['a spent quota', 429, '0', '{"error":{"message":"pay","code":"insufficient_quota"}}', 1, /pay$/],
  ['a wait of an hour', 429, '3600', '', 1, /a wait of 3600 s/],
]) {
  test(`gives up on ${name}`, async (t) => {
    const { url, requests } = await serve(t, (r) =>
      r.writeHead(status, { 'retry-after': wait }).end(body),
    )
    await t.throwsAsync(openAiEngine({ url }).transcribe(speech()), { message })
    t.is(requests.length, count)
  })
}

test('an abort ends the wait for a date', async (t) => {
  const headers = {
    date: 'Sun, 06 Nov 1994 08:49:37 GMT',
    'retry-after': 'Sun Nov  6 08:51:37 1994',
  }
  const { url } = await serve(t, (r) => r.writeHead(429, headers).end())
  const stop = new AbortController()
  const engine = openAiEngine({ url, onRetry: (_, ms) => stop.abort(new Error(`${ms} ms`)) })
  await t.throwsAsync(engine.transcribe(speech(), { signal: stop.signal }), {
    message: '120000 ms',
  })
})

// Alone, because it keeps the other tests' servers waiting.
test.serial(
  'sends 15 minutes in pieces cut at a pause, and keeps the first if the second fails',
  async (t) => {
    const { url, requests } = await serve(t, (r, count) =>
      r.writeHead(count === 4 ? 400 : 200).end('{"text":"好"}'),
    )
    const samples = new Float32Array(900 * 16000).fill(0.25).fill(0, 590 * 16000, 591 * 16000)
    const engine = openAiEngine({ url })
    t.is(await engine.transcribe(samples), '好好')
    const [first, second] = requests.map(({ audio }) => audio.samples.length / 16000)
    t.deepEqual([Math.floor(first), first + second], [590, 900])
    t.like(await t.throwsAsync(engine.transcribe(samples)), {
      text: '好',
      stoppedAtMs: first * 1000,
    })
  },
)

test('does not send 10 ms', async (t) => {
  const { url, requests } = await serve(t)
  t.is(await openAiEngine({ url }).transcribe(new Float32Array(160)), '')
  t.is(requests.length, 0)
})

test('sends the code that recognisers know a language by', async (t) => {
  const { url, requests } = await serve(t)
  const codes = {
    'cmn-Hans-CN': 'zh',
    ZH_tw: 'zh',
    chi: 'zh',
    'zh-cmn-Hans': 'zh',
    'zh-yue': 'yue',
    'yue-HK': 'yue',
    eng: 'en',
    iw: 'he',
    tl: 'tl',
    'fil-PH': 'tl',
    jw: 'jw',
    und: undefined,
  }
  for (const language of Object.keys(codes))
    await openAiEngine({ url }).transcribe(speech(), { language })
  t.deepEqual(
    requests.map(({ form }) => form.language),
    Object.values(codes),
  )
})
