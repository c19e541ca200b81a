import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { decodeWav, encodePcm, encodeWav, resample } from 'ohkits/audio'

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

test('converts a file onto itself, with exact sizes and padding', async (t) => {
  const file = path.join(scratchDir(t), 'clip.wav')
  for (const [format, frames] of [
    ['f32', 100_000],
    ['u8', 3],
    ['s16', 0],
  ]) {
    const clip = { sampleRate: 48000, channels: 1, samples: tone(440, 48000, frames) }
    writeFileSync(file, encodeWav(clip, { format: 'f32' }))
    t.like(await runCli(['resample', file, file, '--format', format]), { code: 0, stderr: '' })
    const samples = resample(clip.samples, { from: 48000, to: 16000 })
    t.true(
      readFileSync(file).equals(encodeWav({ ...clip, sampleRate: 16000, samples }, { format })),
    )
  }
})

test('a failure leaves the output as it was', async (t) => {
  const dir = scratchDir(t)
  const file = path.join(dir, 'out.wav')
  copyFileSync(SPEECH_FILE, file)
  t.like(await runCli(['resample', '-', file], { input: 'OggS' }), { code: 1 })
  t.deepEqual(readdirSync(dir), ['out.wav'])
  t.deepEqual(readFileSync(file), readFileSync(SPEECH_FILE))

  const { stderr } = await runCli(['resample', SPEECH_FILE, path.join(dir, 'none', 'out.wav')])
  t.regex(stderr, /out\.wav: no such file/)
})

test('reads headerless PCM, and warns of a truncated last sample', async (t) => {
  const input = Buffer.concat([encodePcm(speech(), 's16'), Buffer.of(1)])
  const { code, bytes, stderr } = await runCli(['resample', '--raw-rate', '16000'], { input })
  t.is(code, 0)
  t.deepEqual(decodeWav(bytes).samples, speech())
  t.regex(stderr, /warning: the audio ends partway/)
})

test('bad input exits with 1 and writes nothing', async (t) => {
  const { code, stdout, stderr } = await runCli(['resample'], { input: 'OggS' })
  t.deepEqual([code, stdout], [1, ''])
  t.regex(stderr, /standard input: this is Ogg/)
})

test('wrong usage exits with 2', async (t) => {
  for (const options of [
    ['--rate', 'fast'],
    ['--format', 's12'],
    ['--json'],
    ['--raw-format', 'u8'],
  ]) {
    t.like(await runCli(['resample', SPEECH_FILE, ...options]), { code: 2 })
  }
})
