import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { decodeWav, detectSpeech, encodeWav } from 'ohkits/audio'

import { join, speech, SPEECH_FILE } from '../audio/signals.js'
import { runCli } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

test('prints a line for each segment', async (t) => {
  const { stdout } = await runCli(['vad', SPEECH_FILE])
  t.regex(stdout, /^0\.\d{3}\t1\.\d{3}\n$/)
})

test('reads standard input and prints JSON', async (t) => {
  const input = readFileSync(SPEECH_FILE)
  const { stdout } = await runCli(['vad', '-', '--json', '--pad', '0'], { input })
  t.deepEqual(JSON.parse(stdout), detectSpeech(speech(), { sampleRate: 16000, padMs: 0 }))
})

test('a missing file exits with 1, and wrong usage with 2', async (t) => {
  const stderr = 'ohkits: missing.wav: no such file or directory\n'
  t.like(await runCli(['vad', 'missing.wav']), { code: 1, stderr })
  t.like(await runCli(['vad', SPEECH_FILE, '--pad', '-1']), { code: 2 })
})

test('silence is an empty JSON array', async (t) => {
  const input = encodeWav({ sampleRate: 8000, channels: 1, samples: new Float32Array() })
  t.like(await runCli(['vad', '--json'], { input }), { code: 0, stdout: '[]\n' })
})

test('--split writes the samples of each segment', async (t) => {
  const dir = path.join(scratchDir(t), 'parts')
  const samples = join([speech(), new Float32Array(16000), speech()])
  const input = encodeWav({ sampleRate: 16000, channels: 1, samples })
  const { stdout } = await runCli(['vad', '--json', '--split', dir], { input })
  const names = readdirSync(dir).sort()
  t.deepEqual(names, ['speech-0001.wav', 'speech-0002.wav'])
  for (const [i, { startMs, endMs }] of JSON.parse(stdout).entries()) {
    const part = samples.slice(startMs * 16, endMs * 16)
    const expected = encodeWav({ sampleRate: 16000, channels: 1, samples: part })
    t.true(readFileSync(path.join(dir, names[i])).equals(expected))
  }
})

test('--svg draws the speech, escapes the name and spares the input', async (t) => {
  const dir = scratchDir(t)
  const [input, svg] = [path.join(dir, 'Q&A.wav'), path.join(dir, 'out.svg')]
  copyFileSync(SPEECH_FILE, input)
  await runCli(['vad', input, '--svg', svg])
  t.regex(readFileSync(svg, 'utf8'), /Q&#38;A\.wav.*1 segment,/s)
  t.like(await runCli(['vad', input, '--svg', input]), { code: 1 })
  t.deepEqual(decodeWav(readFileSync(input)).samples, speech())
})
