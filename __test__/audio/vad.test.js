import test from 'ava'
import { detectSpeech, remix, resample } from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { join, noise, speech } from './signals.js'

const SECOND = new Float32Array(16000)
const SPEECH = speech()
const SPEECH_MS = SPEECH.length / 16
const TWICE = join([SECOND, SPEECH, SECOND, SPEECH, SECOND])

for (const [sampleRate, channels] of [
  [16000, 1],
  [44100, 2],
  [8000, 1],
]) {
  test(`finds two utterances at ${sampleRate} Hz in ${channels} channels`, (t) => {
    const samples = remix(resample(TWICE, { from: 16000, to: sampleRate }), {
      from: 1,
      to: channels,
    })
    const segments = detectSpeech(samples, { sampleRate, channels, padMs: 0 })
    t.is(segments.length, 2)
    for (const [i, { startMs, endMs }] of segments.entries()) {
      const spokenAt = 1000 + i * (SPEECH_MS + 1000)
      t.true(Math.abs(startMs - spokenAt) < 150, `starts at ${startMs}`)
      t.true(Math.abs(endMs - spokenAt - SPEECH_MS) < 250, `ends at ${endMs}`)
    }
  })
}

test('padding keeps a soft onset, and stays within the clip', (t) => {
  const onset = noise(seeded(1), 1280).map((sample) => sample / 1000)
  const clip = join([SECOND.subarray(8000), onset, SPEECH.subarray(0, 6400)])
  const [{ startMs, endMs }] = detectSpeech(clip, { sampleRate: 16000, padMs: 200 })
  t.true(startMs <= 500, `starts at ${startMs}`)
  t.is(endMs, 980)
})

test('finds nothing in silence, faint hiss or an empty clip', (t) => {
  const hiss = noise(seeded(2), 48000).map((sample) => sample / 200)
  for (const clip of [SECOND, hiss, new Float32Array()]) {
    t.deepEqual(detectSpeech(clip, { sampleRate: 16000 }), [])
  }
})

test('louder hiss passes for speech only until the detector has adapted', (t) => {
  const hiss = noise(seeded(2), 80000).map((sample) => sample / 10)
  t.true(detectSpeech(hiss, { sampleRate: 16000 }).every(({ endMs }) => endMs < 1000))
})

test('a NaN does not deafen the detector', (t) => {
  const options = { sampleRate: 16000 }
  t.deepEqual(detectSpeech(TWICE.with(100, NaN), options), detectSpeech(TWICE, options))
})

test('bad options are named', (t) => {
  t.throws(() => detectSpeech(SECOND, {}), { message: 'options.sampleRate is missing' })
  t.throws(() => detectSpeech(SECOND, { sampleRate: 16000, padMs: -1 }), { message: /padMs/ })
})
