import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

import test from 'ava'
import { encodePcm } from 'ohkits/audio'

import { SECOND, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'

const SPEECH = fileURLToPath(new URL('../audio/speech.wav', import.meta.url))

/** Launches an app that may record, whose Start button runs `start` and whose Stop runs `stop`. */
async function launch(t, source) {
  const page = `${source}
    @Entry @Component struct Index {
      build() {
        Column() {
          Button('Start').onClick(() => start(getContext(this)))
          Button('Stop').onClick(() => stop())
        }
      }
    }`
  const requestPermissions = [{ name: 'ohos.permission.MICROPHONE' }]
  const device = await testDevice(t)
  const app = await device.install(
    writeProject(t, { [`${MAIN}/ets/pages/Index.ets`]: page }, { requestPermissions }),
  )
  device.permissions.grant(app.bundleName, 'ohos.permission.MICROPHONE')
  await app.launch()
  return { device, logged: () => device.log.entries().map(({ message }) => message) }
}

test('an app tags a sentence, and finds the entities that it asks for', async (t) => {
  const { device, logged } = await launch(
    t,
    `import { NluClient, NluRequestType } from 'ohkits/NaturalLanguageKit'
    function start(context) {
      const client = NluClient.getInstance()
      const print = (response) => console.info(response.getResponseResult())
      client.init(context, () => {
        print(client.getWordPos("{text:'明天开会',type:0}", NluRequestType.REQUEST_TYPE_LOCAL))
        print(client.getEntity("{text:'明天',module:'weather'}"))
        client.getEntity("{text:'明天去北京打13812345678',module:'location,phoneNum'}", 0, print)
      }, true)
    }`,
  )
  await device.screen.click('Start')
  const [tagged, refused, found] = logged().map((line) => JSON.parse(line))
  t.deepEqual(tagged.pos, [
    { word: '明天', tag: 't' },
    { word: '开会', tag: 'v' },
  ])
  t.is(refused.code, 2)
  t.deepEqual(found.entity, {
    location: [{ oriText: '北京', charOffset: 3, sequence: 1 }],
    phoneNum: [{ oriText: '13812345678', charOffset: 6, sequence: 2 }],
  })
})

for (const enablePartialResult of [true, false]) {
  test(`an app hears the microphone, with enablePartialResult ${enablePartialResult}`, async (t) => {
    const { device, logged } = await launch(
      t,
      `import { speechRecognizer } from '@kit.CoreSpeechKit'
      async function start() {
        const engine = await speechRecognizer.createEngine({ language: 'zh-CN', online: 1 })
        engine.setListener({ onResult: (_, { isFinal, result }) => console.info(isFinal ? result : 'partial') })
        engine.startListening({
          sessionId: 'note',
          audioInfo: { audioType: 'pcm', sampleRate: 16000, soundChannel: 1, sampleBit: 16 },
          extraParams: { recognitionMode: 0, recognizerOption: { enablePartialResult: ${enablePartialResult} } },
        })
      }`,
    )
    const transcribe = async (samples) => Promise.resolve(samples.some(Boolean) ? '你好' : '')
    device.speech.use({ transcribe }, { intermediateResults: true })
    await device.screen.click('Start')
    const { durationMs } = await device.microphone.play(SPEECH)
    await device.clock.advance(Math.ceil(durationMs) + 2 * SECOND)
    t.deepEqual([...new Set(logged())], enablePartialResult ? ['partial', '你好'] : ['你好'])
  })
}

test('an app records what the microphone hears into a file', async (t) => {
  const { device } = await launch(
    t,
    `import { audio } from '@kit.AudioKit'
    import { fileIo } from '@kit.CoreFileKit'
    let capturer: audio.AudioCapturer
    async function start(context) {
      const file = fileIo.openSync(context.filesDir + '/memo.pcm', fileIo.OpenMode.READ_WRITE | fileIo.OpenMode.CREATE)
      capturer = await audio.createAudioCapturer({
        streamInfo: { samplingRate: 16000, channels: 1, sampleFormat: audio.AudioSampleFormat.SAMPLE_FORMAT_S16LE, encodingType: 0 },
        capturerInfo: { source: audio.SourceType.SOURCE_TYPE_MIC, capturerFlags: 0 },
      })
      await capturer.start()
      const size = await capturer.getBufferSize()
      while (capturer.state.valueOf() === audio.AudioState.STATE_RUNNING) {
        try {
          fileIo.writeSync(file.fd, await capturer.read(size, true))
        } catch (error) {
          console.warn(error.message)
        }
      }
      fileIo.closeSync(file)
    }
    const stop = () => capturer.stop()`,
  )
  const samples = Float32Array.from({ length: 16_000 }, (_, at) => Math.cos(at / 7) / 2)
  await device.screen.click('Start')
  await device.microphone.play({ samples, sampleRate: 16_000, channels: 1 })
  await device.clock.advance(SECOND)
  await device.screen.click('Stop')
  await device.clock.advance(SECOND)
  const memo = readdirSync(device.dataDir, { recursive: true }).find((name) =>
    name.endsWith('memo.pcm'),
  )
  t.true(readFileSync(path.join(device.dataDir, memo)).equals(encodePcm(samples, 's16')))
})
