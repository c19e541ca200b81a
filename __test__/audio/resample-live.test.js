import test from 'ava'
import { Resampler, ResampleStream } from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { decibels, join, longestLag, noise, tone } from './signals.js'

const COMMON_RATES = [8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 96000]

function convert(input, options, ratio) {
  const resampler = new Resampler(options)
  if (ratio) resampler.setRatio(ratio)
  return join([resampler.process(input), resampler.flush()])
}

for (const [from, to, ratio] of [
  [48000, 48000, 1.0001],
  [44100, 16000, 0.9],
  [8000, 48000, 1.1],
]) {
  test(`a ratio of ${ratio} from ${from} to ${to} Hz gives the ideal tone`, (t) => {
    const output = convert(tone(1000, from), { from, to, adjustable: true }, ratio)
    const ideal = tone(1000, to * ratio, Math.round(to * ratio))
    t.is(output.length, ideal.length)
    t.true(decibels(output.map((sample, i) => sample - ideal[i])) < -130)
  })
}

for (const lowLatency of [false, true]) {
  test(`changes of ratio make no click, with lowLatency ${lowLatency}`, (t) => {
    const resampler = new Resampler({ from: 44100, to: 48000, adjustable: true, lowLatency })
    const input = tone(440, 44100)
    const pieces = []
    for (let at = 0; at < input.length; at += 882) {
      resampler.setRatio([1.001, 0.999, 1][pieces.length % 3])
      pieces.push(resampler.process(input.subarray(at, at + 882)))
    }
    // Two samples of a tone predict the next. A slip of a hundredth of a frame would miss by 3e-4.
    const output = join(pieces).subarray(1000)
    const factor = 2 * Math.cos((2 * Math.PI * 440) / 48000)
    const misses = output
      .subarray(2)
      .map((x, i) => Math.abs(x - factor * output[i + 1] + output[i]))
    t.true(misses.reduce((a, b) => Math.max(a, b)) < 1e-4)
  })
}

test('each frame counts at the ratio it was given at, however the input is split', (t) => {
  const random = seeded(3)
  for (let round = 0; round < 40; round++) {
    const [from, to] = [random.pick(COMMON_RATES), random.pick(COMMON_RATES)]
    const channels = 1 + random.below(2)
    const options = { from, to, channels, adjustable: true, lowLatency: round % 2 === 0 }
    const legs = Array.from({ length: 6 }, () => ({
      ratio: 0.9 + 0.2 * random.next(),
      input: noise(random, channels * random.below(random.pick([3, 1000]))),
    }))
    const resampler = new Resampler(options)
    const run = (size) => {
      const pieces = []
      for (const { ratio, input } of legs) {
        resampler.setRatio(ratio)
        for (let at = 0; at < input.length; at += size) {
          pieces.push(resampler.process(input.subarray(at, at + size)))
        }
      }
      return join([...pieces, resampler.flush()])
    }
    const whole = run(2000)
    const scaled = legs.reduce((sum, { ratio, input }) => sum + ratio * input.length, 0)
    t.is(whole.length, Math.round(((scaled / channels) * to) / from) * channels)
    t.deepEqual(run(7), whole)
  }
})

test('the ratio outlasts a flush and a refused change', (t) => {
  const resampler = new Resampler({ from: 8000, to: 8000, adjustable: true })
  resampler.setRatio(1.1)
  resampler.flush()
  for (const ratio of [0.89, 1.11, NaN, '1', undefined]) {
    t.throws(() => resampler.setRatio(ratio), { message: /^ratio/ })
  }
  t.is(resampler.process(new Float32Array(100)).length + resampler.flush().length, 110)
})

test('setRatio needs adjustable, and lowLatency needs 8 kHz', (t) => {
  const message = /adjustable: true/
  t.throws(() => new Resampler({ from: 44101, to: 16000 }).setRatio(1), { message })
  t.throws(() => new ResampleStream({ sampleRate: 16000 }).setRatio(1), { message })
  t.throws(() => new Resampler({ from: 48000, to: 4000, lowLatency: true }), {
    message: /at least 8000 Hz, not 4000/,
  })
})

test('lowLatency lags by at most 10 ms at every common pair of rates', (t) => {
  for (const from of COMMON_RATES) {
    for (const to of COMMON_RATES) {
      const lag = longestLag(new Resampler({ from, to, lowLatency: true }), from, to, 1, from / 40)
      t.true(lag <= 0.01, `${from} to ${to} Hz lags by ${lag} s`)
    }
  }
})

for (const [from, to, flat] of [
  [48000, 8000, 3200],
  [8000, 48000, 3200],
  [44100, 16000, 7000],
  [16000, 48000, 7000],
]) {
  test(`lowLatency from ${from} to ${to} Hz is in phase, flat to ${flat} Hz and clean`, (t) => {
    const output = (hz) => convert(tone(hz, from), { from, to, lowLatency: true })
    const ideal = tone(1000, to)
    t.true(decibels(output(1000).map((sample, i) => sample - ideal[i])) < -130)
    t.true(Math.abs(decibels(output(flat))) < 0.1)
    if (from > to) t.true(decibels(output(0.52 * to)) < -135)
  })
}

test('a stream takes both options, and a ratio before and after its first clip', async (t) => {
  const live = { adjustable: true, lowLatency: true }
  const samples = noise(seeded(4), 4800)
  const stream = new ResampleStream({ sampleRate: 8000, ...live })
  const resampler = new Resampler({ from: 48000, to: 8000, ...live })
  const clips = stream.toArray()
  const expected = []
  for (const ratio of [1.01, 0.95]) {
    stream.setRatio(ratio)
    await new Promise((done) => stream.write({ sampleRate: 48000, channels: 1, samples }, done))
    resampler.setRatio(ratio)
    expected.push(resampler.process(samples))
  }
  stream.end()
  const output = join((await clips).map((clip) => clip.samples))
  t.is(output.length, 808 + 760)
  t.deepEqual(output, join([...expected, resampler.flush()]))
})
