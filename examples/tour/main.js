// A recording and a sentence go in; speech segments, tags and a timely reminder come out.
//
//   npm start
//   npm start -- FILE.wav "句子"

import path from 'node:path'
import { decodePcm, detectSpeech } from 'ohkits/audio'
import { audio } from 'ohkits/AudioKit'
import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
import { createDevice } from 'ohkits/testing'
import { Tagger } from 'ohkits/text'

const DAY_MS = 24 * 60 * 60 * 1000

const [file, sentence = '明天下午3点一起看电影'] = process.argv.slice(2)
// npm runs scripts in the package's folder, but the user names files from their own.
const recording = file
  ? path.resolve(process.env.INIT_CWD ?? '', file)
  : new URL('sample.wav', import.meta.url)

const tagger = new Tagger()
const device = await createDevice({ timeZone: 'Asia/Shanghai' })
const app = await device.install({
  bundleName: 'com.example.tour',
  permissions: ['ohos.permission.MICROPHONE', 'ohos.permission.PUBLISH_AGENT_REMINDER'],
})
device.notifications.setEnabled(app.bundleName, true)

/** Captures the recording at 16 kHz, whatever rate it was made at. */
async function capture() {
  const { durationMs } = await device.microphone.play(recording)
  const capturer = await audio.createAudioCapturer({
    streamInfo: {
      samplingRate: audio.AudioSamplingRate.SAMPLE_RATE_16000,
      channels: audio.AudioChannel.CHANNEL_1,
      sampleFormat: audio.AudioSampleFormat.SAMPLE_FORMAT_S16LE,
      encodingType: audio.AudioEncodingType.ENCODING_TYPE_RAW,
    },
    capturerInfo: { source: audio.SourceType.SOURCE_TYPE_MIC, capturerFlags: 0 },
  })
  const chunks = []
  capturer.on('readData', (data) => chunks.push(Buffer.from(data)))
  await capturer.start()
  await device.clock.advance(durationMs)
  await capturer.release()
  return decodePcm(Buffer.concat(chunks), 's16')
}

/** The seconds from now to the time in the sentence, or an hour if none lies ahead. */
function secondsUntilTimeInSentence() {
  const now = device.clock.now()
  const entities = tagger.entities(sentence, { now, timeZone: device.timeZone })
  const ahead = entities.filter(({ type, value }) => type === 'datetime' && value?.start > now)
  // An instant (下午3点) is a better time to ring than the start of a period (明天).
  const time = ahead.find(({ value }) => value.end === undefined) ?? ahead[0]
  return time ? Math.ceil((time.value.start - now) / 1000) : 3600
}

async function tour() {
  const samples = await capture()
  console.log(`Captured      ${samples.length} samples at 16 kHz`)
  for (const { startMs, endMs } of detectSpeech(samples, { sampleRate: 16000 })) {
    console.log(`Speech        ${startMs} to ${endMs} ms`)
  }

  const words = tagger.tag(sentence)
  console.log(`Tagged        ${words.map(({ word, tag }) => `${word}/${tag}`).join(' ')}`)

  const seconds = secondsUntilTimeInSentence()
  await reminderAgentManager.publishReminder({
    reminderType: reminderAgentManager.ReminderType.REMINDER_TYPE_TIMER,
    triggerTimeInSeconds: seconds,
    title: '提醒',
    content: sentence,
  })
  await device.clock.advance(Math.max(DAY_MS, seconds * 1000))
  for (const { title, text, postedAt } of device.notifications.list()) {
    const time = new Date(postedAt).toLocaleString('sv', { timeZone: device.timeZone })
    console.log(`Notification  ${time}  ${title}: ${text}`)
  }
}

try {
  await app.run(tour)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  await device.close()
}
