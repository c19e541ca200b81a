import { Readable } from 'node:stream'
import test from 'ava'
import {
  detectSpeech,
  encodePcm,
  remix,
  resample,
  VoiceDetector,
  VoiceDetectorStream,
} from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { join, noise, speech, tone } from './signals.js'

const SECOND = new Float32Array(16000)
const SPEECH = speech()
const SPEECH_MS = SPEECH.length / 16
const TWICE = join([SECOND, SPEECH, SECOND, SPEECH, SECOND])

const pieces = (array, size) =>
  Array.from({ length: Math.ceil(array.length / size) }, (_, i) =>
    array.subarray(i * size, (i + 1) * size),
  )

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

test('steady noise and tones are not speech, however loud and wherever they begin', (t) => {
  const sounds = [noise(seeded(2), 48000), ...[50, 220, 440, 3000].map((hz) => tone(hz, 16000))]
  for (const sound of sounds) {
    for (const gain of [0.01, 0.1, 2]) {
      const scaled = sound.map((sample) => sample * gain)
      t.deepEqual(detectSpeech(join([scaled, SECOND, scaled]), { sampleRate: 16000 }), [])
    }
  }
})

test('finds speech that is 30 dB down, or in noise', (t) => {
  const hiss = noise(seeded(3), TWICE.length)
  for (const clip of [TWICE.map((s) => s / 30), TWICE.map((s, i) => s + hiss[i] / 20)]) {
    t.is(detectSpeech(clip, { sampleRate: 16000 }).length, 2)
  }
})

test('a longer hangover joins utterances', (t) => {
  t.is(detectSpeech(TWICE, { sampleRate: 16000, hangoverMs: 1500 }).length, 1)
})

test('a detector gives the same events in buffers of any size, and again after a flush', (t) => {
  const detector = new VoiceDetector({ sampleRate: 16000 })
  const [whole, ...others] = [TWICE.length, 1024, 320].map((size) => [
    ...pieces(TWICE, size).flatMap((piece) => detector.process(piece)),
    ...detector.flush(),
  ])
  t.deepEqual(others, [whole, whole])
  const edges = whole.map(({ type }) => type).filter((type) => type !== 'frame')
  t.deepEqual(edges, ['start', 'end', 'start', 'end'])
})

test('each 16 ms has a frame with its level', (t) => {
  const frames = new VoiceDetector({ sampleRate: 16000 }).process(tone(1000, 16000, 512))
  t.like(frames, [{ timeMs: 0 }, { timeMs: 16 }])
  t.true(Math.abs(frames[1].rms - Math.SQRT1_2 / 2) < 1e-4)
})

for (const options of [{}, { padMs: 0, hangoverMs: 0 }, { padMs: 400 }]) {
  test(`a stream gives each segment's samples with ${JSON.stringify(options)}`, async (t) => {
    const layout = { sampleRate: 44100, channels: 2, ...options }
    const samples = remix(resample(TWICE, { from: 16000, to: 44100 }), { from: 1, to: 2 })
    const events = await Readable.from(pieces(encodePcm(samples, 'f32'), 1001))
      .pipe(new VoiceDetectorStream({ ...layout, format: 'f32', audio: true }))
      .toArray()

    const heard = []
    for (const event of events) {
      if (event.type === 'start') heard.push([])
      if (event.type === 'audio') heard.at(-1).push(event.samples)
    }
    const at = (ms) => 2 * Math.round((ms * 44100) / 1000)
    const segments = detectSpeech(samples, layout)
    t.true(segments.length > 0)
    t.deepEqual(
      heard.map(join),
      segments.map(({ startMs, endMs }) => samples.slice(at(startMs), at(endMs))),
    )
  })
}

test('a stream hands over the samples of long speech before it ends', (t) => {
  const stream = new VoiceDetectorStream({ sampleRate: 16000, audio: true })
  stream.write(encodePcm(join([SPEECH, SPEECH, SPEECH]), 's16'))
  const types = Array.from({ length: stream.readableLength }, () => stream.read().type)
  t.true(types.includes('audio'))
  t.false(types.includes('end'))
})

test('a stream that stops inside a frame fails', async (t) => {
  const stream = new VoiceDetectorStream({ sampleRate: 16000 }).end(new Uint8Array(3))
  await t.throwsAsync(stream.toArray(), { message: /partway through a frame/ })
})

test('a NaN does not deafen the detector', (t) => {
  const options = { sampleRate: 16000 }
  t.deepEqual(detectSpeech(TWICE.with(100, NaN), options), detectSpeech(TWICE, options))
})

test('bad options are named', (t) => {
  t.throws(() => detectSpeech(SECOND, {}), { message: 'options.sampleRate is missing' })
  t.throws(() => detectSpeech(SECOND, { sampleRate: 16000, padMs: -1 }), { message: /padMs/ })
})
