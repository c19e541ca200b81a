import vm from 'node:vm'
import test from 'ava'
import { decodePcm, encodePcm, remix } from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { noise } from './signals.js'

const STEPS = { u8: 2 ** -7, s16: 2 ** -15, s24: 2 ** -23, s32: 2 ** -31, f32: 0, f64: 0 }

for (const [format, step] of Object.entries(STEPS)) {
  test(`${format} round-trips within half a step`, (t) => {
    const samples = noise(seeded(1), 1000)
    const decoded = decodePcm(encodePcm(samples, format), format)
    t.true(samples.every((sample, i) => Math.abs(sample - decoded[i]) <= step / 2))
    t.is(decodePcm(encodePcm(new Float32Array(), format), format).length, 0)
  })
}

test('integer formats clip, and write NaN as silence', (t) => {
  const hex = (format) =>
    Buffer.from(encodePcm(Float32Array.of(1, -2, NaN), format)).toString('hex')
  t.is(hex('u8'), 'ff0080')
  t.is(hex('s16'), 'ff7f00800000')
  t.is(hex('s24'), 'ffff7f000080000000')
  t.is(hex('s32'), 'ffffff7f0000008000000000')
})

test('takes unaligned views, ArrayBuffers and arrays of another realm', (t) => {
  t.deepEqual([...decodePcm(Uint8Array.of(9, 0, 0x40).subarray(1), 's16')], [0.5])
  t.deepEqual([...decodePcm(Uint8Array.of(0, 0x40).buffer, 's16')], [0.5])
  t.deepEqual([...encodePcm(vm.runInNewContext('Float32Array.of(0.5)'), 'u8')], [192])
})

test('remix averages, copies, folds and pads', (t) => {
  const mix = (samples, from, to) => [...remix(Float32Array.from(samples), { from, to })]
  t.deepEqual(mix([1, 0, 0.5, -1], 2, 1), [0.5, -0.25])
  t.deepEqual(mix([1, 0.5], 1, 2), [1, 1, 0.5, 0.5])
  t.deepEqual(mix([1, 0.5], 2, 4), [1, 0.5, 0, 0])
  t.deepEqual(mix([1, 1, 1, 1, 1, 1], 6, 2), [1, 1])
  t.deepEqual(mix([0, 0, 0, 0, 0, 0, 0, 1], 8, 1), [0.125])
  t.is(mix([1, 0, 1, 1, 1, 0, 1, 0], 8, 2)[0], 1)
  const [left, right] = mix([0, 0, 1, 0, 0, 0], 6, 2)
  t.true(left > 0.25 && left === right, 'the centre reaches both sides')
})

test('bad arguments are named', (t) => {
  t.throws(() => decodePcm(new Uint8Array(3), 's16'), { message: /partway through a sample/ })
  t.throws(() => decodePcm(new Uint8Array(2), 'S16'), { message: /^format/ })
  t.throws(() => encodePcm(new Int16Array(2), 's16'), { message: /must be a Float32Array/ })
  t.throws(() => remix(new Float32Array(3), { from: 2, to: 1 }), { message: /frame of 2 channels/ })
})
