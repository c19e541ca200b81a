import { readFileSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

import test from 'ava'
import { decodeWav, encodePcm, remix, resample } from 'ohkits/audio'
import {
  AsrClient,
  AsrError,
  AsrIntent,
  AsrResultKey,
  speechRecognizer,
} from 'ohkits/CoreSpeechKit'
import { defaultDevice } from 'ohkits/device'

import { failureCode, inApp, installApp, START } from '../support/device.js'

const WAV = fileURLToPath(new URL('../audio/speech.wav', import.meta.url))
const clip = decodeWav(readFileSync(WAV))
const mono = remix(clip.samples, { from: clip.channels, to: 1 })
const SPEECH = encodePcm(resample(mono, { from: clip.sampleRate, to: 16_000 }), 's16')
const silence = (ms) => new Uint8Array(ms * 32)

/** Writes through one reused buffer, as a recording loop does. */
function feed(write, ...parts) {
  const audio = Buffer.concat(parts)
  const buffer = new Uint8Array(1280)
  for (let at = 0; at < audio.length; at += buffer.length) {
    buffer.fill(0).set(audio.subarray(at, at + buffer.length))
    write(buffer)
  }
}

/** A listener with every callback, which records its calls before passing them to `handlers`. */
function recorder(handlers = {}) {
  const calls = []
  const record =
    (name) =>
    (...args) => {
      calls.push({ name, args })
      handlers[name]?.(...args)
    }
  return {
    listener: new Proxy({}, { get: (_, name) => record(name) }),
    names: () => [...new Set(calls.map(({ name }) => name))],
    argsOf: (wanted, index = 0) =>
      calls.filter(({ name }) => name === wanted).map(({ args }) => args[index]),
  }
}

function listening({ file, timeoutMs, ...handlers } = {}) {
  const intent = new AsrIntent()
  if (file) intent.setFilePath(file)
  else intent.setAudioSourceType(AsrIntent.AsrAudioSrcType.ASR_SRC_TYPE_PCM)
  if (timeoutMs) intent.setTimeoutThresholdMs(timeoutMs)
  const heard = recorder(handlers)
  const client = AsrClient.createAsrClient(null).orElse(null)
  client.init(intent, heard.listener)
  client.startListening(intent)
  const results = () =>
    heard
      .argsOf('onResults')
      .map((map) => JSON.parse(map.getString(AsrResultKey.RESULTS_RECOGNITION)).result[0])
  return {
    ...heard,
    client,
    results,
    words: () => results().map(({ word }) => word),
    write: (...parts) => feed((bytes) => client.writePcm(bytes, 1280), ...parts),
  }
}

const AUDIO_INFO = { audioType: 'pcm', sampleRate: 16_000, soundChannel: 1, sampleBit: 16 }

async function recognising(recognizerMode, extraParams) {
  const engine = await speechRecognizer.createEngine({
    language: 'zh-CN',
    online: 1,
    extraParams: { recognizerMode },
  })
  const heard = recorder()
  engine.setListener(heard.listener)
  engine.startListening({ sessionId: 's', audioInfo: AUDIO_INFO, extraParams })
  return {
    ...heard,
    engine,
    finals: () =>
      heard
        .argsOf('onResult', 1)
        .filter(({ isFinal }) => isFinal)
        .map(({ result, isLast }) => [result, isLast]),
    write: (...parts) => feed((bytes) => engine.writeAudio('s', bytes), ...parts),
  }
}

/** A test in an app that may record, on a device that will hear `transcripts`. */
const scripted = (transcripts, body) =>
  inApp({ permissions: ['MICROPHONE'] }, (t, scene) => {
    scene.device.speech.script(...transcripts)
    return body(t, scene.device, scene.app)
  })

test(
  'an utterance makes every callback, and the result JSON',
  scripted(['你好。'], async (t, { clock }) => {
    const asr = listening()
    asr.write(SPEECH, silence(2400))
    await clock.advance(0)
    t.deepEqual(
      asr.names().filter((name) => name !== 'onIntermediateResults'),
      [
        'onInit',
        'onAudioStart',
        'onEvent',
        'onBufferReceived',
        'onRmsChanged',
        'onBeginningOfSpeech',
        'onEndOfSpeech',
        'onAudioEnd',
        'onResults',
        'onEnd',
      ],
    )
    t.regex(
      asr.argsOf('onIntermediateResults')[0].getString(AsrResultKey.RESULTS_INTERMEDIATE),
      /"word":"你/,
    )
    t.deepEqual(asr.results(), [
      { confidence: 0, ori_word: '你 好 ', pinyin: 'NI3 HAO3 ', word: '你好。' },
    ])
  }),
)

test(
  'pinyin follows the context, and other scripts stay whole',
  scripted(['银行的App，绿'], async (t, { clock }) => {
    const asr = listening({ file: WAV })
    await clock.advance(0)
    t.like(asr.results()[0], { ori_word: '银 行 的 App 绿 ', pinyin: 'YIN2 HANG2 DE5 APP LV4 ' })
  }),
)

for (const [name, pass] of Object.entries({
  audio: async (asr, clock, ms) => {
    asr.write(silence(ms))
    await clock.advance(0)
  },
  clock: (asr, clock, ms) => clock.advance(ms),
})) {
  test(
    `the front wait runs on the ${name}`,
    scripted([], async (t, { clock }) => {
      const asr = listening()
      await pass(asr, clock, 4760)
      t.deepEqual(asr.argsOf('onError'), [])
      await pass(asr, clock, 40)
      t.deepEqual(asr.argsOf('onError'), [AsrError.ERROR_SPEECH_TIMEOUT])
    }),
  )

  test(
    `the end wait runs on the ${name}`,
    scripted(['一'], async (t, { clock }) => {
      const asr = listening()
      asr.write(SPEECH)
      await pass(asr, clock, 1400)
      t.deepEqual(asr.words(), [])
      await pass(asr, clock, 800)
      t.deepEqual(asr.words(), ['一'])
    }),
  )

  test(
    `the timeout runs on the ${name}, and keeps the speech`,
    scripted(['一'], async (t, { clock }) => {
      const asr = listening({ timeoutMs: 1400 })
      asr.write(SPEECH)
      await pass(asr, clock, 1400)
      t.deepEqual(asr.words(), ['一'])
    }),
  )
}

test(
  'restarting from onEnd and onError loses no audio',
  scripted(['一', '二'], async (t, { clock }) => {
    const restart = () => asr.client.startListening()
    const asr = listening({ onEnd: restart, onError: restart })
    asr.write(SPEECH, silence(8000), SPEECH, silence(2400))
    await clock.advance(0)
    t.deepEqual(asr.words(), ['一', '二'])
    t.deepEqual(asr.argsOf('onError'), [AsrError.ERROR_SPEECH_TIMEOUT])
  }),
)

test(
  'bad writes, a second start and a spent script are errors',
  scripted([], async (t, { clock }) => {
    const asr = listening()
    asr.client.writePcm(new Uint8Array(640), 640)
    asr.client.writePcm(new Uint8Array(1000), 1000)
    asr.client.writePcm(new Uint8Array(640), 1280)
    asr.client.startListening()
    asr.write(SPEECH)
    asr.client.stopListening()
    await clock.advance(0)
    t.deepEqual(
      asr.argsOf('onError').map((code) => AsrError[code]),
      ['ERROR_INVALID_PARAMS', 'ERROR_INVALID_PARAMS', 'ERROR_RECOGNIZER_BUSY', 'ERROR_SERVER'],
    )
    t.regex(asr.argsOf('onError', 1).at(-1), /script has run out/)
  }),
)

test(
  'a headerless file is read, and a missing one is named',
  scripted(['一'], async (t, { clock, dataDir }) => {
    writeFileSync(path.join(dataDir, 'a.pcm'), SPEECH)
    const [found, missing] = ['a.pcm', 'b.pcm'].map((name) =>
      listening({ file: path.join(dataDir, name) }),
    )
    await clock.advance(0)
    t.deepEqual(found.words(), ['一'])
    t.regex(missing.argsOf('onError', 1)[0], /Cannot read .*b\.pcm/)
  }),
)

test(
  'with no engine, the error says how to set one up',
  inApp({}, async (t, { device }) => {
    const asr = listening()
    await device.clock.advance(0)
    t.regex(asr.argsOf('onError', 1)[0], /speech\.use/)
    await t.throwsAsync(recognising(), { code: 1002200001, message: /speech\.use/ })
    t.false('script' in defaultDevice().speech)
  }),
)

test(
  'virtual time waits for the engine, which gets only the speech',
  scripted([], async (t, { clock, speech }) => {
    const transcribe = async (samples, { language }) => {
      await new Promise((resolve) => setTimeout(resolve, 20))
      t.true(samples.length < mono.length * (16_000 / clip.sampleRate) + 12_000)
      return `${language} ${clock.now() - START}`
    }
    speech.use({ transcribe }, { intermediateResults: false })
    const asr = listening()
    asr.write(silence(4000), SPEECH, silence(2400))
    await clock.advance(5000)
    t.deepEqual(asr.words(), ['zh-CN 0'])
  }),
)

for (const [name, end] of Object.entries({
  cancel: (asr) => asr.client.cancel(),
  kill: (asr, app) => app.kill(),
})) {
  test(
    `${name} aborts the engine call`,
    scripted([], async (t, { clock, speech }, app) => {
      const called = new Promise((resolve) => {
        speech.use({ transcribe: async (_, { signal }) => new Promise(() => resolve(signal)) })
      })
      const asr = listening({ file: WAV })
      const signal = await called
      await end(asr, app)
      await clock.advance(30_000)
      t.true(signal.aborted)
      t.false(asr.names().some((callback) => /^on(Results|Error|End)$/.test(callback)))
    }),
  )
}

test(
  'speechRecognizer hears the microphone, if the app may',
  scripted(['你好世界'], async (t, device) => {
    await device.microphone.play(WAV)
    const short = await recognising('short', { recognitionMode: 0 })
    const other = await installApp(device, { bundleName: 'com.example.other' })
    t.is(await failureCode(() => other.run(async () => recognising())), 1002200006)
    await device.clock.advance(5000)
    t.deepEqual(short.names(), ['onStart', 'onEvent', 'onResult', 'onComplete'])
    t.deepEqual(short.argsOf('onEvent', 1), [1, 3])
    t.deepEqual(short.finals(), [['你好世界', true]])
    t.false(short.engine.isBusy())
    const denied = await other.run(async () => recognising('short', { recognitionMode: 0 }))
    await device.clock.advance(0)
    t.deepEqual(denied.argsOf('onError', 1), [1002200012])
  }),
)

test(
  'long mode gives sentence after sentence',
  scripted(['一', '二'], async (t, { clock }) => {
    const long = await recognising('long', { maxAudioDuration: 100_000 })
    long.write(SPEECH, silence(30_000), SPEECH)
    long.engine.finish('s')
    await clock.advance(0)
    t.deepEqual(long.finals(), [
      ['一', false],
      ['二', true],
    ])
  }),
)

test(
  'speechRecognizer reports misuse with its codes',
  scripted([], async (t, { clock }) => {
    const { engine, write, argsOf } = await recognising('long')
    t.deepEqual(await engine.listLanguages({ sessionId: 'q' }), ['zh-CN'])
    t.throws(() => engine.writeAudio('s', new Uint8Array(100)), { code: 401 })
    engine.startListening({ sessionId: 'x', audioInfo: AUDIO_INFO })
    write(silence(20_040))
    engine.finish('x')
    engine.cancel('x')
    engine.writeAudio('x', silence(20))
    await clock.advance(0)
    t.deepEqual(argsOf('onError', 1), [1002200002, 1002200003, 1002200004, 1002200005, 1002200010])
    engine.shutdown()
    t.throws(() => engine.isBusy(), { code: 1002200007 })
  }),
)

/** A streaming engine that writes a 字 for each half second, and takes real time to do so. */
const streaming = {
  transcribe: async () => Promise.resolve('整句'),
  startStream() {
    let length = 0
    const text = () => '字'.repeat(length / 8000)
    return {
      async write(samples) {
        await readFile(WAV)
        length += samples.length
        return text()
      },
      end: async () => Promise.resolve(`${text()}。`),
    }
  },
}

test(
  'a streaming engine gives the same growing results, however fast the audio comes',
  scripted([], async (t, { clock, speech }) => {
    speech.use(streaming)
    const runs = []
    for (const isLive of [false, true]) {
      const { engine, argsOf } = await recognising('short')
      const chunks = []
      feed((bytes) => chunks.push(bytes.slice()), SPEECH, silence(1000))
      for (const chunk of chunks) {
        if (engine.isBusy()) engine.writeAudio('s', chunk)
        if (isLive) await clock.advance(20)
      }
      await clock.advance(0)
      runs.push(argsOf('onResult', 1).map(({ result }) => result))
    }
    const partials = runs[0].slice(0, -1)
    t.true(partials.length > 1)
    t.deepEqual(partials, [...new Set(partials)].sort())
    t.regex(runs[0].at(-1), /^字+。$/)
    t.deepEqual(runs[1], runs[0])
  }),
)

test(
  'each sentence has a stream of its own, and none without partial results',
  scripted([], async (t, { clock, speech }) => {
    speech.use(streaming)
    const long = await recognising('long')
    long.write(SPEECH, silence(2000), SPEECH)
    long.engine.finish('s')
    await clock.advance(0)
    const [[first], [second]] = long.finals()
    t.true(second.length <= first.length)

    const quiet = await recognising('short', { recognizerOption: { enablePartialResult: false } })
    quiet.write(SPEECH, silence(1000))
    await clock.advance(0)
    t.deepEqual(quiet.argsOf('onResult', 1), [{ isFinal: true, isLast: true, result: '整句' }])
  }),
)

test(
  'a stream that fails ends the recognition with its reason',
  scripted([], async (t, { clock, speech }) => {
    const write = async () => Promise.reject(new Error('No memory.'))
    speech.use({ ...streaming, startStream: () => ({ write }) })
    const asr = listening({ file: WAV })
    await clock.advance(0)
    t.deepEqual(asr.argsOf('onError', 1), ['The speech engine failed. No memory.'])
  }),
)
