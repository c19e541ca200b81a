import libsamplerate from '@alexanderolsen/libsamplerate-js'
import { resample, Resampler } from 'ohkits/audio'

import { seeded } from '../__test__/support/random.js'
import { compare, timed } from './harness.js'

const SECONDS = 10
const CHUNKS_PER_SECOND = 50
const to = 16000
// Its fastest filter. The slower two come closer to ours in bandwidth and noise.
const converterType = libsamplerate.ConverterType.SRC_SINC_FASTEST
const peerName = 'libsamplerate-js (fastest sinc)'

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
