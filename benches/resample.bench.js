import libsamplerate from '@alexanderolsen/libsamplerate-js'
import { resample, Resampler } from 'ohkits/audio'

import { tone } from '../__test__/audio/signals.js'
import { seeded } from '../__test__/support/random.js'
import { compare, timed } from './harness.js'
import { loadSoxr } from './peers/soxr.js'

const SECONDS = 10
const CHUNKS_PER_SECOND = 50
const to = 16000
// Its fastest filter. The slower two come closer to ours in bandwidth and noise.
const converterType = libsamplerate.ConverterType.SRC_SINC_FASTEST
const peerName = 'libsamplerate-js (fastest sinc)'
const SOXR_BLOCKS = [1024, 2048, 4096, 8192, 16384, 65536]

const createSoxr = loadSoxr()
if (!createSoxr) console.log('libsoxr is not installed, so the comparisons with it are skipped')

function soxrWhole(samples, from, block = 4096) {
  const soxr = createSoxr(from, to)
  const output = new Float32Array(Math.round((samples.length * to) / from))
  let length = 0
  for (let at = 0; at < samples.length; at += block) {
    length += soxr.process(samples.subarray(at, at + block), output.subarray(length))
  }
  length += soxr.process(null, output.subarray(length))
  soxr.close()
  return output.subarray(0, length)
}

async function fastestSoxrBlock(samples, from) {
  let best = { cost: Infinity }
  for (let round = 0; round < 5; round++) {
    for (const block of SOXR_BLOCKS) {
      const cost = await timed(() => soxrWhole(samples, from, block))()
      if (cost < best.cost) best = { cost, block }
    }
  }
  return best.block
}

async function compareWithSoxr(title, { from, samples, chunks }) {
  const block = await fastestSoxrBlock(samples, from)
  await compare(`${title}, whole`, {
    ours: timed(() => resample(samples, { from, to })),
    peer: timed(() => soxrWhole(samples, from, block)),
    peerName: `libsoxr HQ (blocks of ${block})`,
    rounds: 41,
  })
  const [ours, soxr] = [new Resampler({ from, to }), createSoxr(from, to)]
  const room = new Float32Array(to)
  const peers = {
    'libsoxr HQ': (chunk) => room.slice(0, soxr.process(chunk, room)),
    'libsoxr HQ (overwriting one array)': (chunk) => soxr.process(chunk, room),
  }
  for (const [peerName, convert] of Object.entries(peers)) {
    await compare(`${title}, in 20 ms chunks`, {
      ours: timed(() => chunks.map((chunk) => ours.process(chunk))),
      peer: timed(() => chunks.map(convert)),
      peerName,
      rounds: 41,
    })
  }
  soxr.close()
}

/** Levels in dB, against the input, of the best-fitting tone, the remainder and the total. */
function measure(convert, hz, from) {
  // The middle second holds whole cycles, so the fit is a plain projection.
  const output = convert(tone(hz, from, 2 * from)).subarray(to / 2, to / 2 + to)
  const mean = (term) =>
    output.reduce((sum, x, i) => sum + term(x, (2 * Math.PI * hz * i) / to), 0) / to
  const [sin, cos] = [Math.sin, Math.cos].map((wave) => 2 * mean((x, angle) => x * wave(angle)))
  const decibels = (power) => 10 * Math.log10(power / 0.125)
  return {
    fitted: decibels((sin ** 2 + cos ** 2) / 2),
    rest: decibels(mean((x, angle) => (x - sin * Math.sin(angle) - cos * Math.cos(angle)) ** 2)),
    total: decibels(mean((x) => x * x)),
  }
}

function printQuality(name, from, convert) {
  const at = (hz) => measure(convert, hz, from)
  const snr = Math.min(
    ...[440, 997, 1000, 3001, 6007].map(at).map((tone) => tone.fitted - tone.rest),
  )
  console.log(
    `          ${from} to ${to} Hz, ${name}: worst SNR ${snr.toFixed(1)} dB, ` +
      `alias (9 kHz) ${at(9000).total.toFixed(1)} dB, 7 kHz ${at(7000).fitted.toFixed(3)} dB`,
  )
}

for (const from of [48000, 44100]) {
  const random = seeded(from)
  const samples = Float32Array.from({ length: from * SECONDS }, () => random.next() - 0.5)
  const size = from / CHUNKS_PER_SECOND
  const chunks = Array.from({ length: SECONDS * CHUNKS_PER_SECOND }, (_, i) =>
    samples.subarray(i * size, (i + 1) * size),
  )
  const ours = new Resampler({ from, to })
  // After `simple`, an instance's `full` returns almost nothing, so each call has its own.
  const wholePeer = await libsamplerate.create(1, from, to, { converterType })
  const streamPeer = await libsamplerate.create(1, from, to, { converterType })
  const title = `resample ${SECONDS} s from ${from} to ${to} Hz`

  printQuality('ohkits', from, (input) => resample(input, { from, to }))
  if (createSoxr) {
    printQuality('libsoxr HQ', from, (input) => soxrWhole(input, from))
    await compareWithSoxr(title, { from, samples, chunks })
  }
  await compare(`${title}, whole`, {
    ours: timed(() => resample(samples, { from, to })),
    peer: timed(() => wholePeer.simple(samples)),
    peerName,
  })
  await compare(`${title}, in 20 ms chunks`, {
    ours: timed(() => chunks.map((chunk) => ours.process(chunk))),
    peer: timed(() => chunks.map((chunk) => streamPeer.full(chunk))),
    peerName,
  })
  wholePeer.destroy()
  streamPeer.destroy()
}
