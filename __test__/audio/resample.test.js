import test from 'ava'
import { resample, Resampler } from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { join, noise, tone } from './signals.js'

const RATES = [8000, 11025, 16000, 22050, 44100, 48000, 96000, 192000]

/** The level against `tone`, leaving out the ends, where a tone starts and stops abruptly. */
function decibels(samples) {
  const middle = samples.subarray(2000, -2000)
  return 10 * Math.log10(middle.reduce((sum, x) => sum + x * x, 0) / middle.length / 0.125)
}

test('an impulse near the end keeps its time', (t) => {
  const impulse = new Float32Array(4800)
  impulse[4770] = 1
  const output = resample(impulse, { from: 48000, to: 16000 })
  t.is(output.length, 1600)
  t.is(output.indexOf(Math.max(...output)), 1590)
})

for (const [from, to] of [
  [48000, 16000],
  [44100, 16000],
  [22050, 16000],
  [16000, 44100],
  [8000, 48000],
]) {
  test(`${from} to ${to} Hz gives the ideal tone, in phase`, (t) => {
    const ideal = tone(1000, to)
    const error = resample(tone(1000, from), { from, to }).map((sample, i) => sample - ideal[i])
    t.log(`error ${decibels(error).toFixed(1)} dB`)
    t.true(decibels(error) < -110)
  })
}

for (const from of [48000, 44100]) {
  test(`${from} to 16000 Hz keeps 7 kHz and removes 9 kHz`, (t) => {
    const level = (hz) => decibels(resample(tone(hz, from), { from, to: 16000 }))
    t.log(`7 kHz ${level(7000).toFixed(3)} dB, 9 kHz ${level(9000).toFixed(1)} dB`)
    t.true(Math.abs(level(7000)) < 0.2)
    t.true(level(9000) < -130)
  })
}

test('the length is exact, and neither splitting nor reuse changes a sample', (t) => {
  const random = seeded(2)
  for (let round = 0; round < 100; round++) {
    const options = {
      from: random.pick(RATES),
      to: random.pick(RATES),
      channels: 1 + random.below(3),
    }
    const frames = random.below(random.pick([3, 100, 4000]))
    const input = noise(random, frames * options.channels)
    const whole = resample(input, options)
    t.is(whole.length, Math.round((frames * options.to) / options.from) * options.channels)

    const resampler = new Resampler(options)
    resampler.process(noise(random, 1000 * options.channels))
    resampler.flush()
    const pieces = []
    for (let at = 0; at < input.length;) {
      pieces.push(resampler.process(input.subarray(at, (at += random.pick([0, 1, 137, 1024])))))
    }
    t.deepEqual(join([...pieces, resampler.flush()]), whole)
  }
})

test('channels stay apart', (t) => {
  const left = tone(440, 44100, 2000)
  const stereo = join([...left].map((sample) => [sample, 0]))
  const output = resample(stereo, { from: 44100, to: 16000, channels: 2 })
  t.deepEqual(
    output.filter((_, i) => i % 2 === 0),
    resample(left, { from: 44100, to: 16000 }),
  )
  t.true(output.every((sample, i) => i % 2 === 0 || sample === 0))
})

test('a flush partway through a frame is refused and loses nothing', (t) => {
  const resampler = new Resampler({ from: 8000, to: 16000, channels: 2 })
  resampler.process(new Float32Array(3))
  t.throws(() => resampler.flush(), { message: /frame of 2 channels/ })
  resampler.process(new Float32Array(1))
  t.is(resampler.flush().length, 8)
})

test('bad options are named', (t) => {
  t.throws(() => new Resampler({ from: 0, to: 16000 }), { message: /^options\.from/ })
  t.throws(() => new Resampler({ from: 8000 }), { message: 'options.to is missing' })
})
