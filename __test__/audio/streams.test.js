import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import test from 'ava'
import {
  DecodeStream,
  decodeWav,
  encodePcm,
  EncodePcmStream,
  encodeWav,
  EncodeWavStream,
  FrameStream,
  remix,
  resample,
  ResampleStream,
} from 'ohkits/audio'

import { seeded } from '../support/random.js'
import { split } from './pieces.js'
import { join, noise, tone } from './signals.js'

const RAW = { sampleRate: 16000, channels: 1, format: 's16' }

async function through(chunks, ...streams) {
  const output = []
  await pipeline(Readable.from(chunks), ...streams, async (source) => {
    for await (const chunk of source) output.push(chunk)
  })
  return output
}

const samplesOf = (clips) => join(clips.map((clip) => clip.samples))

test('a spare byte is carried over', async (t) => {
  const clips = await through(
    [Buffer.of(1, 0, 2), Buffer.of(0, 3, 0)],
    new DecodeStream({ raw: RAW }),
  )
  t.deepEqual([...samplesOf(clips).map((sample) => sample * 32768)], [1, 2, 3])
})

test('a tone in repeating pieces of 1, 137 and 1024 frames has no joins', async (t) => {
  const samples = tone(440, 44100, 44100)
  const clips = []
  for (let at = 0; at < samples.length;) {
    const piece = samples.subarray(at, (at += [1, 137, 1024][clips.length % 3]))
    clips.push({ sampleRate: 44100, channels: 1, samples: piece })
  }
  const output = samplesOf(await through(clips, new ResampleStream({ sampleRate: 16000 })))
  t.is(output.length, 16000)
  t.deepEqual(output, resample(samples, { from: 44100, to: 16000 }))
})

test('however bytes are split, a pipeline gives what the whole-clip functions give', async (t) => {
  const random = seeded(1)
  for (let round = 0; round < 40; round++) {
    const [from, to] = [random.pick([8000, 44100, 192000]), random.pick([16000, 44100])]
    const [channels, wanted] = random.pick([
      [1, 1],
      [2, 1],
      [6, 2],
      [8, 1],
      [1, 2],
    ])
    const format = random.pick(['u8', 's16', 's24', 's32', 'f32', 'f64'])
    const samples = noise(random, random.pick([0, 1, 2000]) * channels)
    const file = encodeWav({ sampleRate: from, channels, samples }, { format })
    const raw = random.pick([undefined, { sampleRate: from, channels, format }])

    const output = await through(
      split(random, raw ? encodePcm(samples, format) : file, 300),
      ...random.pick([
        [new ResampleStream({ raw, sampleRate: to, channels: wanted })],
        [new DecodeStream({ raw }), new ResampleStream({ sampleRate: to, channels: wanted })],
      ]),
      new EncodeWavStream({ format: 'f32' }),
    )
    const mixed = remix(decodeWav(file).samples, { from: channels, to: wanted })
    t.deepEqual(decodeWav(Buffer.concat(output)), {
      sampleRate: to,
      channels: wanted,
      samples: resample(mixed, { from, to, channels: wanted }),
    })
  }
})

test('an encoder takes bytes too', async (t) => {
  const output = await through(
    [Buffer.of(0), Buffer.of(0x40)],
    new EncodePcmStream({ raw: RAW, format: 'u8' }),
  )
  t.deepEqual(output, [Buffer.of(192)])
})

test('a truncated last sample fails the stream, unless someone is listening', async (t) => {
  const file = encodeWav({ sampleRate: 16000, channels: 1, samples: Float32Array.of(0.5, 0.5) })
  for (const [bytes, raw] of [[file.subarray(0, -1)], [file.subarray(44, -1), RAW]]) {
    await t.throwsAsync(through([bytes], new DecodeStream({ raw })), { message: /partway/ })
    const heard = []
    const clips = await through(
      [bytes],
      new DecodeStream({ raw, onTruncated: (error) => heard.push(error) }),
    )
    t.deepEqual([[...samplesOf(clips)], heard.length], [[0.5], 1])
  }
})

test('the byte that pads audio of unknown size is no truncation', async (t) => {
  const clip = { sampleRate: 8000, channels: 1, samples: Float32Array.of(0.5) }
  const file = await through([clip], new EncodeWavStream({ format: 's24' }))
  t.deepEqual(await through([...file, Buffer.of(0)], new DecodeStream()), [clip])
})

test('frames have one size, and the last follows its rule', async (t) => {
  const frames = async (options) => {
    const chunks = [Buffer.of(1), Buffer.of(2, 3, 4, 5, 6), Buffer.of(7)]
    return (await through(chunks, new FrameStream({ bytes: 3, ...options }))).map((frame) =>
      frame.join(''),
    )
  }
  t.deepEqual(await frames({}), ['123', '456', '700'])
  t.deepEqual(await frames({ padByte: 9 }), ['123', '456', '799'])
  t.deepEqual(await frames({ last: 'keep' }), ['123', '456', '7'])
  t.deepEqual(await frames({ last: 'drop' }), ['123', '456'])
  t.deepEqual(await frames({ bytes: 7 }), ['1234567'])
})

test('says what is wrong with the input', async (t) => {
  const clip = { sampleRate: 8000, channels: 1, samples: new Float32Array(1) }
  for (const [chunks, message] of [
    [[], /empty/],
    [[Buffer.from('fLaC')], /FLAC/],
    [['text'], /write bytes, or clips/],
    [[clip, Buffer.of(0)], /not both/],
    [[{ ...clip, channels: 2 }], /partway through a frame/],
    [[clip, { ...clip, sampleRate: 16000 }], /cannot change/],
  ]) {
    await t.throwsAsync(through(chunks, new EncodeWavStream()), { message })
  }
  t.throws(() => new ResampleStream({ rate: 16000 }), { message: /options.rate is not known/ })
  t.throws(() => new FrameStream({ bytes: 0 }), { message: /options.bytes/ })
})
