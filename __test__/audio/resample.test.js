import test from 'ava'
import { resample, Resampler } from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { decibels, join, longestLag, noise, tone } from './signals.js'

const RATES = [1000, 8000, 11025, 16000, 16001, 22050, 44056, 44100, 48000, 96000, 192000]

test('an impulse near the end keeps its time', (t) => {
  const impulse = new Float32Array(4800)
  impulse[4770] = 1
  const output = resample(impulse, { from: 48000, to: 16000 })
  t.is(output.length, 1600)
  t.is(output.indexOf(Math.max(...output)), 1590)
})

test('a tone fed in uneven pieces is the tone fed whole', (t) => {
  const options = { from: 44100, to: 16000 }
  const input = tone(440, 44100)
  const resampler = new Resampler(options)
  const pieces = []
  for (let at = 0; at < input.length;) {
    const size = [1, 137, 1024][pieces.length % 3]
    pieces.push(resampler.process(input.subarray(at, (at += size))))
  }
  const output = join([...pieces, resampler.flush()])
  t.is(output.length, 16000)
  t.deepEqual(output, resample(input, options))
})

test('a long chunk and the short one after it keep their own samples', (t) => {
  const options = { from: 16000, to: 48000 }
  const input = noise(seeded(1), 9000)
  const resampler = new Resampler(options)
  const pieces = [input.subarray(0, 8000), input.subarray(8000)].map((x) => resampler.process(x))
  t.deepEqual(join([...pieces, resampler.flush()]), resample(input, options))
})

for (const [from, to] of [
  [48000, 16000],
  [44100, 16000],
  [22050, 16000],
  [16000, 44100],
  [8000, 48000],
  [11025, 16000],
  [192000, 8000],
  [8000, 192000],
  [48000, 44100],
  [44101, 16000],
  [8000, 44101],
  [191999, 8000],
]) {
  test(`${from} to ${to} Hz gives the ideal tone, in phase`, (t) => {
    const ideal = tone(1000, to)
    const error = resample(tone(1000, from), { from, to }).map((sample, i) => sample - ideal[i])
    t.log(`error ${decibels(error).toFixed(1)} dB`)
    t.true(decibels(error) < -130)
  })
}

for (const from of [48000, 44100, 44101]) {
  test(`${from} to 16000 Hz keeps 7 kHz and removes 9 kHz`, (t) => {
    const level = (hz) => decibels(resample(tone(hz, from), { from, to: 16000 }))
    t.log(`7 kHz ${level(7000).toFixed(3)} dB, 9 kHz ${level(9000).toFixed(1)} dB`)
    t.true(Math.abs(level(7000)) < 0.2)
    t.true(level(9000) < -135)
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

test('a stream lags by at most 50 ms, however awkward the rates', (t) => {
  const rates = RATES.filter((rate) => rate >= 8000)
  for (const [from, to] of rates.flatMap((from) => rates.map((to) => [from, to]))) {
    const longest = longestLag(new Resampler({ from, to }), from, to, Math.floor(from / 1000), 150)
    t.true(longest <= 0.05, `${from} to ${to} Hz lags by ${longest} s`)
  }
})

for (const from of [44100, 44101]) {
  test(`eight channels stay apart from ${from} Hz`, (t) => {
    const random = seeded(from)
    const channels = Array.from({ length: 8 }, () => noise(random, 3000))
    const input = new Float32Array(8 * 3000).map((_, i) => channels[i % 8][Math.floor(i / 8)])
    const output = resample(input, { from, to: 16000, channels: 8 })
    for (const [index, channel] of channels.entries()) {
      t.deepEqual(
        output.filter((_, i) => i % 8 === index),
        resample(channel, { from, to: 16000 }),
      )
    }
  })
}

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
