import { readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { decodeWav, encodeWav, resample } from 'ohkits/audio'

import { speech, SPEECH_FILE, tone } from '../audio/signals.js'
import { runCli } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

test('converts a file and describes it as JSON', async (t) => {
  const file = path.join(scratchDir(t), 'out.wav')
  const options = ['--rate', '48000', '--channels', '2', '--format', 's24', '--json']
  const { stdout } = await runCli(['resample', SPEECH_FILE, file, ...options])
  const frames = speech().length * 3
  t.like(JSON.parse(stdout), { file, sampleRate: 48000, channels: 2, format: 's24', frames })
  t.is(decodeWav(readFileSync(file)).samples.length, frames * 2)
})

test('works in a pipe, keeping the sample format', async (t) => {
  const samples = tone(440, 44100)
  const input = encodeWav({ sampleRate: 44100, channels: 1, samples }, { format: 'f32' })
  const { bytes } = await runCli(['resample', '-', '-'], { input })
  t.deepEqual(decodeWav(bytes).samples, resample(samples, { from: 44100, to: 16000 }))
})

test('bad input exits with 1 and writes nothing', async (t) => {
  const { code, stdout, stderr } = await runCli(['resample'], { input: 'OggS' })
  t.deepEqual([code, stdout], [1, ''])
  t.regex(stderr, /standard input: this is Ogg/)
})

test('wrong usage exits with 2', async (t) => {
  for (const options of [['--rate', 'fast'], ['--format', 's12'], ['--json']]) {
    t.like(await runCli(['resample', SPEECH_FILE, ...options]), { code: 2 })
  }
})
