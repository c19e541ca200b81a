import test from 'ava'
import { encodeWav } from 'ohkits/audio'

import { speech, SPEECH_FILE } from '../audio/signals.js'
import { serve } from '../speech/server.js'
import { runCli } from '../support/process.js'

test('labels the lines of several files, and takes the key from the environment', async (t) => {
  const { url, requests } = await serve(t)
  const env = { OHKITS_SPEECH_API_KEY: 'k' }
  const args = ['transcribe', SPEECH_FILE, SPEECH_FILE, '--server', url]
  t.like(await runCli(args, { env }), { code: 0, stdout: `${SPEECH_FILE}\t你好\n`.repeat(2) })
  t.is(requests[0].headers.authorization, 'Bearer k')
})

test('converts standard input to 16 kHz mono', async (t) => {
  const { url, requests } = await serve(t)
  const input = encodeWav({ sampleRate: 48000, channels: 2, samples: new Float32Array(96000) })
  t.like(await runCli(['transcribe', '--server', url], { input }), { stdout: '你好\n' })
  t.like(requests[0].audio, { sampleRate: 16000, channels: 1, samples: { length: 16000 } })
})

test('cuts long audio at pauses, and sends each utterance whole and once', async (t) => {
  const { url } = await serve(t, (response, count) => response.end(`{"text":"w${count}"}`))
  const utterance = speech()
  const starts = Array.from({ length: 26 }, (_, index) => index * 5000)
  const samples = new Float32Array(130 * 16000)
  for (const ms of starts) samples.set(utterance, ms * 16)
  const input = encodeWav({ sampleRate: 16000, channels: 1, samples })

  const { stdout } = await runCli(['transcribe', '--server', url, '--json'], { input })
  const { text, segments } = JSON.parse(stdout)
  t.regex(text, /^w1 w2 w3 /)
  t.true(segments.every(({ startMs, endMs }) => endMs - startMs <= 28000))
  for (const ms of starts)
    t.is(
      segments.filter(({ startMs, endMs }) => startMs <= ms + 500 && endMs >= ms + 1000).length,
      1,
    )
})

test('with no engine, says how to set one up', async (t) => {
  const { code, stderr } = await runCli(['transcribe', SPEECH_FILE])
  t.is(code, 2)
  t.regex(stderr, /npm install sherpa-onnx-node[^]*--server URL/)
})

test('wrong usage exits with 2, and a wrong folder with 1', async (t) => {
  t.like(await runCli(['transcribe', '--server', 'nonsense']), { code: 2 })
  t.like(await runCli(['transcribe', '--model', 'docs', '--server', 'nonsense']), { code: 2 })
  const { code, stderr } = await runCli(['transcribe', SPEECH_FILE, '--model', 'docs'])
  t.is(code, 1)
  t.regex(stderr, /is not a sherpa-onnx model folder/)
})
