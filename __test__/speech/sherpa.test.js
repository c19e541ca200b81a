import { writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { sherpaEngine } from 'ohkits/speech'

import { runScript } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

process.env.NODE_PATH = path.join(import.meta.dirname, 'peers')

const WHISPER = ['base-encoder.onnx', 'base-decoder.onnx', 'base-tokens.txt']
const second = new Float32Array(16000)

function folder(t, names, content = '') {
  const dir = scratchDir(t)
  for (const name of names) writeFileSync(path.join(dir, name), content)
  return dir
}

function open(t, names, content) {
  const modelDir = folder(t, names, content)
  const engine = sherpaEngine({ modelDir })
  t.teardown(engine.close)
  const hear = async (options, samples = second) =>
    JSON.parse(await engine.transcribe(samples, options))
  return { engine, hear, file: (name) => path.join(modelDir, name) }
}

test('recognises Whisper, and prefers quantised files', async (t) => {
  const { hear, file } = open(t, [...WHISPER, 'base-encoder.int8.onnx', '._base-tokens.txt'])
  t.like(await hear({ language: 'zh-CN' }), {
    tokens: file('base-tokens.txt'),
    whisper: { encoder: file('base-encoder.int8.onnx'), language: 'zh' },
  })
})

test('recognises a transducer', async (t) => {
  const parts = ['encoder-99.onnx', 'decoder-99.onnx', 'decoder-99.int8.onnx', 'joiner-99.onnx']
  const { hear, file } = open(t, [...parts, 'tokens.txt'])
  t.like(await hear(), { transducer: { decoder: file(parts[1]), joiner: file(parts[3]) } })
})

test('tells SenseVoice from Paraformer by its tokens', async (t) => {
  const names = ['model.int8.onnx', 'tokens.txt']
  t.truthy((await open(t, names, '<blank> 0').hear()).paraformer)
  t.like(await open(t, names, '<|zh|> 1').hear({ language: 'fr' }), {
    senseVoice: { language: 'auto' },
  })
})

test('says what a wrong folder lacks', (t) => {
  for (const [modelDir, message] of [
    [path.join(scratchDir(t), 'missing'), /no such file or directory/],
    [folder(t, ['model.bin']), /has no tokens\.txt/],
    [folder(t, ['tokens.txt', 'encoder.onnx']), /has no decoder/],
  ])
    t.throws(() => sherpaEngine({ modelDir }), { message })
})

test('survives an exit of the native library, and works again', async (t) => {
  const { hear } = open(t, WHISPER)
  await t.throwsAsync(hear({ language: 'xx' }), { message: /exit code 255\nInvalid language: xx/ })
  t.like(await hear(), { length: 16000 })
})

test('concurrent calls get their own results, around an abort and a close', async (t) => {
  const { engine, hear } = open(t, WHISPER)
  const controller = new AbortController()
  const first = hear({}, new Float32Array(2000))
  const aborted = hear({ signal: controller.signal })
  const rest = Promise.all([first, engine.close(), hear({}, new Float32Array(3000))])
  controller.abort(new Error('enough'))
  await t.throwsAsync(aborted, { message: 'enough' })
  t.like(await rest, [{ length: 2000 }, undefined, { length: 3000 }])
})

test('an idle engine lets the process exit; a missing peer says what to install', async (t) => {
  const script = `
    import { sherpaEngine } from 'ohkits/speech'
    const engine = sherpaEngine({ modelDir: ${JSON.stringify(folder(t, WHISPER))} })
    await engine.transcribe(new Float32Array(16000))`
  t.like(await runScript(script), { code: 0, stderr: '' })
  const { stderr } = await runScript(script, { env: { NODE_PATH: '' } })
  t.regex(stderr, /npm install sherpa-onnx-node/)
})
