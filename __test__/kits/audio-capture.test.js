import { PassThrough, Readable } from 'node:stream'

import test from 'ava'
import { decodePcm, encodePcm, encodeWav, resample } from 'ohkits/audio'
import { audio } from 'ohkits/AudioKit'

import { failureCode, inApp, START } from '../support/device.js'

const ILLEGAL_STATE = 6800103
const INVALID_PARAM = 6800101
const RAW = { sampleRate: 16_000, format: 'f32' }

const recording = (body) => inApp({ permissions: ['MICROPHONE'] }, body)
const tone = (length) => Float32Array.from({ length }, (_, i) => Math.cos(i / 7) / 2)
const clip = (samples, sampleRate = 16_000) => ({ samples, sampleRate, channels: 1 })
const join = (...parts) => Float32Array.from(parts.flatMap((part) => [...part]))
const silence = (length) => new Float32Array(length)

/** A capturer of 16 kHz mono floats, unless told otherwise. */
const create = async (stream, source = 0) =>
  audio.createAudioCapturer({
    streamInfo: { samplingRate: 16_000, channels: 1, sampleFormat: 4, encodingType: 0, ...stream },
    capturerInfo: { source, capturerFlags: 0 },
  })

async function record(stream) {
  const capturer = await create(stream)
  const chunks = []
  capturer.on('readData', (data) => chunks.push(Buffer.from(data)))
  await capturer.start()
  return { capturer, heard: (format = 'f32') => decodePcm(Buffer.concat(chunks), format) }
}

test(
  'capture needs the permission',
  inApp({}, async (t) => t.is(await failureCode(create), 201)),
)

test(
  'each state allows only its own calls',
  recording(async (t) => {
    const capturer = await create()
    const states = []
    capturer.on('stateChange', (state) => states.push(state))
    const refuses = async (...calls) => {
      for (const call of calls) t.is(await failureCode(call), ILLEGAL_STATE)
    }
    const read = async () => capturer.read(4, true)
    await refuses(capturer.stop, read, capturer.getAudioTimestampInfo)
    await capturer.start()
    await refuses(capturer.start, async () => capturer.setWillMuteWhenInterrupted(true))
    await Promise.all([capturer.stop(), capturer.start(), capturer.release()])
    await refuses(capturer.start, capturer.stop, capturer.release, read)
    t.deepEqual(states, [2, 3, 2, 4])
  }),
)

test(
  'a wrong type, a wrong value and a missing feature each have their code',
  recording(async (t) => {
    const capturer = await create()
    for (const [call, code] of [
      [async () => create({ samplingRate: 0 }), INVALID_PARAM],
      [async () => create({ sampleFormat: -1 }), INVALID_PARAM],
      [async () => create({ channels: '1' }), 401],
      [async () => create({}, audio.SourceType.SOURCE_TYPE_WAKEUP), 202],
      [async () => create({}, audio.SourceType.SOURCE_TYPE_PLAYBACK_CAPTURE), 801],
      [() => capturer.on('markReach', 0, () => {}), INVALID_PARAM],
      [() => capturer.on('periodReach', '1', () => {}), 401],
      [() => capturer.on('inputDeviceChange', 'f'), 401],
      [() => capturer.off('unknown'), INVALID_PARAM],
      [() => capturer.off(1), 401],
      [() => audio.createAudioRenderer({}), 801],
      [() => audio.getAudioManager().getVolumeManager(), 801],
    ])
      t.is(await failureCode(call), code, String(call))
  }),
)

test(
  'sounds wait, queue without a gap, and reach each capturer in its format',
  recording(async (t, { device }) => {
    const [first, second] = [tone(1323), tone(4800)]
    t.deepEqual(await device.microphone.play(clip(first, 44_100)), { durationMs: 30 })
    await device.microphone.play(encodeWav(clip(second, 48_000), { format: 'f32' }))
    await device.clock.advance(500)
    const [mono, stereo] = [await record(), await record({ channels: 2, sampleFormat: 1 })]
    await device.clock.advance(200)
    const expected = join(
      resample(first, { from: 44_100, to: 16_000 }),
      resample(second, { from: 48_000, to: 16_000 }),
      silence(1120),
    )
    t.deepEqual(mono.heard(), expected)
    const doubled = join(...Array.from(expected, (sample) => [sample, sample]))
    t.deepEqual(stereo.heard('s16'), decodePcm(encodePcm(doubled, 's16'), 's16'))
  }),
)

test(
  'a sound resumes with its listener, and stop() silences it',
  recording(async (t, { device }) => {
    const { capturer, heard } = await record()
    await device.microphone.play(clip(tone(16_000)))
    for (const step of [
      capturer.stop,
      capturer.start,
      () => device.microphone.stop(),
      capturer.release,
    ]) {
      await device.clock.advance(100)
      await step()
    }
    t.deepEqual(heard(), join(tone(3200), silence(1600)))
  }),
)

test(
  '11,025 Hz does not drift',
  recording(async (t, { device }) => {
    const { capturer, heard } = await record({ samplingRate: 11_025 })
    await device.clock.advance(10_000)
    t.is(heard().length, 110_250)
    t.deepEqual(capturer.getAudioTimestampInfoSync(), {
      framePos: 110_250,
      timestamp: (START + 10_000) * 1e6,
    })
  }),
)

test(
  'a blocking read waits for its bytes, or for the end',
  recording(async (t, { device }) => {
    await device.microphone.play(clip(tone(32_000)))
    const capturer = await create()
    await capturer.start()
    t.is(await capturer.getBufferSize(), 1280)
    t.is((await capturer.read(1280, false)).byteLength, 0)
    const reads = Promise.all([capturer.read(400, true), capturer.read(1_000_000, true)])
    await device.clock.advance(2000)
    await capturer.stop()
    const parts = (await reads).map((data) => new Float32Array(data))
    t.is(parts[0].length, 100)
    t.deepEqual(join(...parts), tone(32_000))
  }),
)

test(
  'unread sound overflows after a second, oldest first',
  recording(async (t, { device }) => {
    await device.microphone.play(clip(tone(17_600)))
    const capturer = await create()
    await capturer.start()
    await device.clock.advance(1100)
    t.is(await capturer.getOverflowCount(), 5)
    t.deepEqual(new Float32Array(await capturer.read(1_000_000, false)), tone(17_600).slice(1600))
  }),
)

test(
  'a mark is reported once and a period each time',
  recording(async (t, { device }) => {
    const { capturer } = await record()
    const seen = []
    const note = (frames) => seen.push([frames, device.clock.now() - START])
    capturer.on('markReach', 1000, note)
    capturer.on('periodReach', 800, note)
    await device.clock.advance(160)
    t.deepEqual(seen, [
      [800, 60],
      [1000, 80],
      [800, 100],
      [800, 160],
    ])
  }),
)

test(
  'killing the app ends its capture',
  recording(async (t, { device, app }) => {
    const { capturer, heard } = await record()
    const streams = audio.getAudioManager().getStreamManager()
    t.deepEqual(streams.getCurrentAudioCapturerInfoArraySync(), [
      capturer.getCurrentAudioCapturerChangeInfo(),
    ])
    await device.clock.advance(20)
    await app.kill()
    await device.clock.advance(100)
    t.is(heard().length, 320)
    t.is(capturer.state, audio.AudioState.STATE_RELEASED)
    t.deepEqual(await app.run(async () => streams.getCurrentAudioCapturerInfoArray()), [])
  }),
)

test(
  'a late stream gets no silence spliced in',
  recording(async (t, { device }) => {
    const stream = new PassThrough()
    const done = device.microphone.attach(stream)
    const { heard } = await record()
    const wav = encodeWav(clip(tone(9600), 48_000), { format: 'f32' })
    stream.write(wav.subarray(0, 9001))
    await device.clock.advance(160)
    stream.end(wav.subarray(9001))
    await device.clock.advance(80)
    await done
    t.deepEqual(heard(), join(resample(tone(9600), { from: 48_000, to: 16_000 }), silence(640)))
  }),
)

test(
  'a stalled stream is heard as silence until it resumes',
  recording(async (t, { device }) => {
    const stream = new PassThrough()
    void device.microphone.attach(stream, RAW)
    const { heard } = await record()
    await device.clock.advance(1200)
    stream.write(encodePcm(tone(320), 'f32'))
    await device.clock.advance(20)
    t.deepEqual(heard(), join(silence(19_200), tone(320)))
  }),
)

test(
  'an endless stream is held back, and stop() destroys it',
  recording(async (t, { device }) => {
    let sentMs = 0
    const stream = new Readable({
      highWaterMark: 6400,
      read() {
        sentMs += 100
        this.push(Buffer.alloc(6400))
      },
    })
    const done = device.microphone.attach(stream, RAW)
    await record()
    await device.clock.advance(3000)
    t.true(sentMs >= 3000 && sentMs < 5000, `${sentMs} ms`)
    await t.throwsAsync(device.microphone.play(clip(tone(1))), { message: /stream is attached/ })
    device.microphone.stop()
    await done
    t.true(stream.destroyed)
  }),
)

test(
  'bad sounds and failing streams are reported',
  recording(async (t, { device: { microphone } }) => {
    await t.throwsAsync(microphone.play({ ...clip(tone(3)), channels: 2 }), { message: /partway/ })
    await t.throwsAsync(microphone.attach('speech.wav'), { message: /readable stream/ })
    await t.throwsAsync(microphone.attach(Readable.from([Buffer.alloc(64, 'x')])), {
      message: /WAV/,
    })
    const stream = new PassThrough()
    const done = microphone.attach(stream, RAW)
    stream.destroy(new Error('unplugged'))
    await t.throwsAsync(done, { message: 'unplugged' })
  }),
)
