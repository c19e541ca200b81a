import { appendFileSync, truncateSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { sherpaEngine } from 'ohkits/speech'

import { scratchDir } from '../support/scratch.js'

process.env.NODE_PATH = path.join(import.meta.dirname, 'peers')

const SINGLE = ['model.int8.onnx']
const PAIR = ['encoder.onnx', 'decoder.onnx']
const TRIO = [...PAIR, 'joiner.onnx']
const MOONSHINE = ['encode.onnx', 'preprocess.onnx', 'uncached_decode.onnx', 'cached_decode.onnx']
const PARAFORMER = { neg_mean: '-8.3,'.repeat(560), lfr_window_size: '7' }
const NEMO = { model_type: 'EncDecHybridRNNTCTCBPEModel' }
const WENET = { model_type: 'wenet_ctc', comment: 'streaming', left_chunks: '4' }

const sound = (seconds) => new Float32Array(seconds * 16000).fill(0.1)
const varint = (n) => (n < 128 ? [n] : [(n % 128) + 128, ...varint(Math.floor(n / 128))])
const header = (number, length) => Buffer.from([number * 8 + 2, ...varint(length)])
const field = (number, bytes) => Buffer.concat([header(number, bytes.length), Buffer.from(bytes)])

/** A folder whose first network has `metadata`, after a graph of zeros. */
function folder(t, names, metadata = {}, graphBytes = 300) {
  const dir = scratchDir(t)
  for (const name of [...names, 'tokens.txt']) writeFileSync(path.join(dir, name), '')
  const main = path.join(dir, names[0])
  const start = Buffer.concat([Buffer.from([8, 9]), header(7, graphBytes)])
  writeFileSync(main, start)
  truncateSync(main, start.length + graphBytes)
  for (const [key, value] of Object.entries(metadata))
    appendFileSync(main, field(14, Buffer.concat([field(1, key), field(2, value)])))
  return dir
}

function open(t, modelDir, family) {
  const engine = sherpaEngine({ modelDir, family })
  t.teardown(engine.close)
  return engine
}

const configOf = async (engine, options) => JSON.parse(await engine.transcribe(sound(1), options))

for (const [key, names, metadata] of [
  ['fireRedAsr', PAIR, { cmvn_mean: '1' }],
  ['moonshine', MOONSHINE],
  ['moonshine', ['encoder_model.ort', 'decoder_model_merged.ort']],
  ['transducer', TRIO, { model_type: 'zipformer2' }],
  ['senseVoice', SINGLE, { ...PARAFORMER, with_itn: '14' }],
  ['paraformer', SINGLE, PARAFORMER],
  ['zipformerCtc', SINGLE, { model_type: 'zipformer2_ctc' }],
  ['nemoCtc', SINGLE, NEMO],
  ['wenetCtc', [...SINGLE, 'model-streaming.int8.onnx'], { model_type: 'wenet_ctc' }],
  ['teleSpeechCtc', SINGLE, { model_type: 'telespeech_ctc' }],
  ['fireRedAsrCtc', SINGLE, { cmvn_mean: '1' }],
  ['dolphin', SINGLE, { invstd: '1' }],
]) {
  test(`recognises ${key} in ${names[0]}`, async (t) => {
    const engine = open(t, folder(t, names, metadata))
    t.is(Object.keys(await configOf(engine))[0], key)
    t.is(engine.startStream, undefined)
  })
}

for (const [key, names, metadata] of [
  ['transducer', TRIO, { model_type: 'zipformer2', decode_chunk_len: '32' }],
  ['paraformer', PAIR, PARAFORMER],
  ['zipformer2Ctc', ['ctc-epoch-30.onnx'], { model_type: 'zipformer2', decode_chunk_len: '32' }],
  ['nemoCtc', SINGLE, { ...NEMO, chunk_shift: '8' }],
]) {
  test(`a streaming ${key} hears a clip to its end`, async (t) => {
    t.is(await open(t, folder(t, names, metadata)).transcribe(sound(1.1)), `字字字 ${key}`)
  })
}

test('finds the metadata behind a graph of any size', (t) => {
  for (const size of [0, 127, 128, 16_384, 2 ** 31 + 5])
    t.truthy(open(t, folder(t, PAIR, PARAFORMER, size)).startStream)
})

test('names a model that it cannot run, and takes a family on trust if the files fit', async (t) => {
  t.throws(() => open(t, folder(t, ['model-streaming.onnx'], WENET)), {
    message: /cannot run: wenet_ctc, streaming/,
  })
  const dir = folder(t, SINGLE, { model_type: 'novel' })
  t.throws(() => open(t, dir), { message: /cannot run: novel/ })
  t.throws(() => open(t, dir, 'whisper'), { message: /holds no whisper model/ })
  t.truthy((await configOf(open(t, dir, 'nemoCtc'))).nemoCtc)
})

test('a file that is cut short is not blamed on a family', async (t) => {
  const dir = folder(t, PAIR, PARAFORMER)
  truncateSync(path.join(dir, PAIR[0]), 100)
  await t.throwsAsync(configOf(open(t, dir), { language: 'xx' }), { message: /may be damaged/ })
})

test('Whisper gets twice the audio, within its 30 s, except for English', async (t) => {
  const engine = open(t, folder(t, PAIR, { model_type: 'whisper-base' }))
  t.like(await configOf(engine, { language: 'zh' }), { length: 32000 })
  t.like(await configOf(engine, { language: 'en-GB' }), { length: 16000 })
  const heard = await engine.transcribe(sound(28))
  const lengths = [...heard.matchAll(/"length":(\d+)/g)].map(([, length]) => Number(length))
  t.true(Math.max(...lengths) <= 29 * 16000)
  t.is(
    lengths.reduce((sum, length) => sum + length),
    56 * 16000,
  )
})

test('streams keep apart, and refuse audio after an end, an abort or a close', async (t) => {
  const engine = open(t, folder(t, PAIR, PARAFORMER))
  const controller = new AbortController()
  const [ended, closed] = [engine.startStream(), engine.startStream()]
  const aborted = engine.startStream({ signal: controller.signal })
  const writes = [ended.write(sound(0.6)), closed.write(sound(1)), aborted.write(sound(0.1))]
  t.deepEqual(await Promise.all(writes), ['字', '字字', ''])
  controller.abort(new Error('enough'))
  await t.throwsAsync(aborted.end(), { message: 'enough' })
  t.is(await ended.end(), '字字 paraformer')
  await t.throwsAsync(ended.write(sound(1)), { message: 'The stream has ended.' })
  await engine.close()
  await t.throwsAsync(closed.end(), { message: /closed, or failed, during this stream/ })
})
