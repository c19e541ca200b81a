// A recording and sentences go in; speech segments, tags and a week of reminders come out.
//
//   npm start
//   npm start -- FILE.wav "句子"

import path from 'node:path'
import { decodePcm, detectSpeech } from 'ohkits/audio'
import { audio } from 'ohkits/AudioKit'
import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
import { createDevice } from 'ohkits/testing'
import { Tagger } from 'ohkits/text'

const WEEK_MS = 7 * 24 * 60 * 60 * 1000
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]
const SAMPLE_SENTENCES = ['明天下午3点一起看电影', '每周一三五晚上七点去跑步']

const [file, ...given] = process.argv.slice(2)
const sentences = given.length > 0 ? given : SAMPLE_SENTENCES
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

/** The time in the sentence, if one lies ahead. */
function timeIn(sentence) {
  const now = device.clock.now()
  const ahead = tagger
    .entities(sentence, { now, timeZone: device.timeZone })
    .map(({ value }) => value)
    .filter((value) => value?.start > now)
  // An instant (下午3点) is a better time to ring than the start of a period (明天).
  return ahead.find(({ end }) => end === undefined) ?? ahead[0]
}

/** An alarm repeats at one time of day, by the week. `ohkits/scheduler` takes any calendar. */
function fitsAlarm({ hour, minute, second, daysOfMonth, months }) {
  return [hour, minute].every(Number.isInteger) && !second && !daysOfMonth && !months
}

/** A repeating alarm, or else a timer: for the time given, or for an hour if there is none. */
function reminderAt(time) {
  const { REMINDER_TYPE_ALARM, REMINDER_TYPE_TIMER } = reminderAgentManager.ReminderType
  if (time?.calendar && fitsAlarm(time.calendar)) {
    return { reminderType: REMINDER_TYPE_ALARM, daysOfWeek: EVERY_DAY, ...time.calendar }
  }
  const seconds = time ? Math.ceil((time.start - device.clock.now()) / 1000) : 3600
  return { reminderType: REMINDER_TYPE_TIMER, triggerTimeInSeconds: seconds }
}

async function tour() {
  const samples = await capture()
  console.log(`Captured      ${samples.length} samples at 16 kHz`)
  for (const { startMs, endMs } of detectSpeech(samples, { sampleRate: 16000 })) {
    console.log(`Speech        ${startMs} to ${endMs} ms`)
  }

  let waitMs = WEEK_MS
  for (const [notificationId, sentence] of sentences.entries()) {
    const words = tagger.tag(sentence)
    console.log(`Tagged        ${words.map(({ word, tag }) => `${word}/${tag}`).join(' ')}`)

    const time = timeIn(sentence)
    if (time?.calendar) console.log(`Repeats       ${JSON.stringify(time.calendar)}`)
    const reminder = { ...reminderAt(time), notificationId, title: '提醒', content: sentence }
    await reminderAgentManager.publishReminder(reminder)
    waitMs = Math.max(waitMs, (reminder.triggerTimeInSeconds ?? 0) * 1000)
  }

  await device.clock.advance(waitMs)
  for (const { title, text, postedAt } of device.notifications.history()) {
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
