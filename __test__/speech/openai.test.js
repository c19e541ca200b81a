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
    const engine = openAiEngine({ url: `${url}?key=${apiKey}`, apiKey })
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
