import { setImmediate } from 'node:timers/promises'

import libsamplerate from '@alexanderolsen/libsamplerate-js'
import { resample, Resampler } from 'ohkits/audio'

import { tone } from '../__test__/audio/signals.js'
import { seeded } from '../__test__/support/random.js'
import { compare, median } from './harness.js'
import { loadSoxr } from './peers/soxr.js'

const CONVERSIONS = [
  { from: 48000, to: 16000 },
  { from: 44100, to: 16000 },
  { from: 16000, to: 48000 },
]
const CHUNKS_PER_SECOND = 50
const ROUNDS = 15
// Its fastest filter. The slower two come closer to ours in bandwidth and noise.
const converterType = libsamplerate.ConverterType.SRC_SINC_FASTEST
const peerName = 'libsamplerate-js (fastest sinc)'
const SOXR_BLOCKS = [1024, 4096, 16384]

const createSoxr = loadSoxr()
if (!createSoxr) console.log('libsoxr is not installed, so the comparisons with it are skipped')

/** Wraps `work` as a trial whose cost is CPU time, which other programs disturb less than the clock. */
const cpuTimed = (work) => async () => {
  globalThis.gc?.()
  // The addon's arrays are freed when the event loop turns.
  await setImmediate()
  const start = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

/** A trial of libsoxr as C would call it: the cost of `work`, less that of its calls alone. */
function withoutCalls(work, inputs, options) {
  const room = new Float32Array(options.channels)
  return async () => {
    const soxr = createSoxr(options)
    const overhead = await cpuTimed(() => inputs.forEach((input) => soxr.idle(input, room)))()
    soxr.close()
    return (await cpuTimed(work)()) - overhead
  }
}

function noise({ from, channels }, seconds) {
  const random = seeded(from)
  return new Float32Array(from * channels * seconds).map(() => random.next() - 0.5)
}

const split = (samples, size) =>
  Array.from({ length: Math.ceil(samples.length / size) }, (_, i) =>
    samples.subarray(i * size, (i + 1) * size),
  )

/** Converts blocks into one new array, which like the result of `malloc` is not cleared first. */
function soxrWhole(blocks, options) {
  const soxr = createSoxr(options)
  const length = (blocks.reduce((sum, block) => sum + block.length, 0) * options.to) / options.from
  const output = new Float32Array(Buffer.allocUnsafeSlow(4 * length).buffer)
  let written = 0
  for (const block of blocks) written += soxr.process(block, output.subarray(written))
  soxr.process(null, output.subarray(written))
  soxr.close()
  return output
}

async function fastestSoxr(samples, options) {
  const peers = SOXR_BLOCKS.map((block) => {
    const blocks = split(samples, block * options.channels)
    const peer = withoutCalls(() => soxrWhole(blocks, options), blocks, options)
    return { peer, peerName: `libsoxr HQ (blocks of ${block})`, costs: [] }
  })
  for (let round = 0; round < 3; round++) {
    for (const { peer, costs } of peers) costs.push(await peer())
  }
  return peers.toSorted((a, b) => median(a.costs) - median(b.costs))[0]
}

const describe = ({ from, to, channels }, seconds) =>
  `resample ${seconds} s of ${channels === 1 ? 'mono' : 'stereo'} from ${from} to ${to} Hz`

async function compareWithSoxr(options, seconds) {
  const samples = noise(options, seconds)
  const title = describe(options, seconds)
  await compare(`${title}, whole`, {
    ours: cpuTimed(() => resample(samples, options)),
    ...(await fastestSoxr(samples, options)),
    rounds: ROUNDS,
  })

  const chunks = split(samples, (options.from / CHUNKS_PER_SECOND) * options.channels)
  const [ours, soxr] = [new Resampler(options), createSoxr(options)]
  const room = new Float32Array(options.to)
  const peers = {
    'libsoxr HQ (a new array each)': (chunk) => room.slice(0, soxr.process(chunk, room)),
    'libsoxr HQ (overwriting one array)': (chunk) => soxr.process(chunk, room),
  }
  for (const [peerName, convert] of Object.entries(peers)) {
    await compare(`${title}, in 20 ms chunks`, {
      ours: cpuTimed(() => chunks.forEach((chunk) => ours.process(chunk))),
      peer: withoutCalls(() => chunks.forEach(convert), chunks, options),
      peerName,
      rounds: ROUNDS,
    })
  }
  soxr.close()
}

async function compareWithLibsamplerate(options, seconds) {
  const { from, to, channels } = options
  const samples = noise(options, seconds)
  const chunks = split(samples, (from / CHUNKS_PER_SECOND) * channels)
  const ours = new Resampler(options)
  // After `simple`, an instance's `full` returns almost nothing, so each call has its own.
  const wholePeer = await libsamplerate.create(channels, from, to, { converterType })
  const streamPeer = await libsamplerate.create(channels, from, to, { converterType })
  await compare(`${describe(options, seconds)}, whole`, {
    ours: cpuTimed(() => resample(samples, options)),
    peer: cpuTimed(() => wholePeer.simple(samples)),
    peerName,
  })
  await compare(`${describe(options, seconds)}, in 20 ms chunks`, {
    ours: cpuTimed(() => chunks.forEach((chunk) => ours.process(chunk))),
    peer: cpuTimed(() => chunks.forEach((chunk) => streamPeer.full(chunk))),
    peerName,
  })
  wholePeer.destroy()
  streamPeer.destroy()
}

/** Levels in dB, against the input, of the best-fitting tone, the remainder and the total. */
function measure(convert, hz, { from, to }) {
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

function printQuality(name, { from, to }, convert) {
  const at = (hz) => measure(convert, hz, { from, to })
  const snr = Math.min(
    ...[440, 997, 1000, 3001, 6007].map(at).map((tone) => tone.fitted - tone.rest),
  )
  console.log(
    `          ${from} to ${to} Hz, ${name}: worst SNR ${snr.toFixed(1)} dB, ` +
      `alias (9 kHz) ${at(9000).total.toFixed(1)} dB, 7 kHz ${at(7000).fitted.toFixed(3)} dB`,
  )
}

for (const rates of CONVERSIONS) {
  if (rates.to < rates.from) {
    printQuality('ohkits', rates, (input) => resample(input, rates))
    if (createSoxr) printQuality('libsoxr HQ', rates, (input) => soxrWhole([input], rates))
  }
  for (const channels of createSoxr ? [1, 2] : []) {
    for (const seconds of [10, 60]) await compareWithSoxr({ ...rates, channels }, seconds)
  }
  await compareWithLibsamplerate({ ...rates, channels: 1 }, 10)
}
