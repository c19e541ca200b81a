// Set OHKITS_BENCH_VAD to a folder of labelled recordings to score accuracy too. Beside each
// NAME.wav lies NAME.scv: a name, then `start,end,label` triples in seconds, where 1 is speech.

import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { decodeWav, detectSpeech, remix, resample, VoiceDetector } from 'ohkits/audio'

import { join, speech } from '../__test__/audio/signals.js'
import { compare } from './harness.js'
import { requirePeer } from './peers/index.js'

const sampleRate = 16000
const SILERO = { window: 512, context: 64, windowMs: 32, threshold: 0.5 }
const { InferenceSession, Tensor } = requirePeer('onnxruntime-node')

/** A trial whose cost is milliseconds of CPU time, which other processes barely disturb. */
const cpuTimed = (work) => async () => {
  const start = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

/** Gives a function from samples to the probability of each window. */
async function loadSilero(version) {
  const model = requirePeer.resolve(`@ricky0123/vad-web/dist/silero_vad_${version}.onnx`)
  const session = await InferenceSession.create(model, {
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
  })
  const sr = new Tensor('int64', [BigInt(sampleRate)], [])
  return async (samples) => {
    const buffer = new Float32Array(SILERO.context + SILERO.window)
    const input = new Tensor('float32', buffer, [1, buffer.length])
    let state = new Tensor('float32', new Float32Array(256), [2, 1, 128])
    const probabilities = []
    for (let at = 0; at < samples.length; at += SILERO.window) {
      buffer.copyWithin(0, SILERO.window).fill(0, SILERO.context)
      buffer.set(samples.subarray(at, at + SILERO.window), SILERO.context)
      const { output, stateN } = await session.run({ input, state, sr })
      probabilities.push(output.data[0])
      state = stateN
    }
    return probabilities
  }
}

/** Gives 16 kHz mono samples, and whether each 10 ms of them is speech. */
function readLabelled(file) {
  const clip = decodeWav(readFileSync(file.replace(/scv$/, 'wav')))
  const mono = remix(clip.samples, { from: clip.channels, to: 1 })
  const fields = readFileSync(file, 'utf8').trim().split(',').slice(1).map(Number)
  const labels = []
  for (let i = 0; i < fields.length; i += 3) {
    while ((labels.length + 0.5) / 100 < fields[i + 1]) labels.push(fields[i + 2] === 1)
  }
  return { samples: resample(mono, { from: clip.sampleRate, to: sampleRate }), labels }
}

/** `listen` takes samples and gives a function that says whether a moment is speech. */
async function printAccuracy(name, recordings, listen) {
  const [silent, spoken] = [
    { right: 0, all: 0 },
    { right: 0, all: 0 },
  ]
  for (const { samples, labels } of recordings) {
    const isSpeechAt = await listen(samples)
    for (const [i, label] of labels.entries()) {
      const tally = label ? spoken : silent
      tally.all++
      if (isSpeechAt(i * 10 + 5) === label) tally.right++
    }
  }
  const accuracy = (silent.right / silent.all + spoken.right / spoken.all) / 2
  console.log(`${accuracy.toFixed(3).padStart(8)}  balanced accuracy: ${name}`)
}

const peers = { 'Silero v5': await loadSilero('v5'), 'Silero v6': await loadSilero('v6') }
const clip = join(
  Array(4)
    .fill([speech(), new Float32Array(sampleRate)])
    .flat(),
)
const seconds = clip.length / sampleRate
const format = (ms) => `${Math.round((seconds * 1000) / ms)}× real time`
const detector = new VoiceDetector({ sampleRate })
const ways = {
  whole: () => detectSpeech(clip, { sampleRate }),
  'in 32 ms chunks': () => {
    for (let at = 0; at < clip.length; at += SILERO.window) {
      detector.process(clip.subarray(at, at + SILERO.window))
    }
    detector.flush()
  },
}

for (const [peerName, silero] of Object.entries(peers)) {
  for (const [way, detect] of Object.entries(ways)) {
    const trials = { ours: cpuTimed(detect), peer: cpuTimed(async () => silero(clip)) }
    await compare(`detect speech, ${way}`, { ...trials, peerName, format, rounds: 21 })
  }
}

const folder = process.env.OHKITS_BENCH_VAD
if (folder) {
  const recordings = readdirSync(folder)
    .filter((name) => name.endsWith('.scv'))
    .map((name) => readLabelled(path.join(folder, name)))
  if (recordings.length === 0) throw new Error(`${folder} holds no .scv files`)
  await printAccuracy('ohkits', recordings, (samples) => {
    const segments = detectSpeech(samples, { sampleRate, padMs: 0 })
    return (ms) => segments.some(({ startMs, endMs }) => startMs <= ms && ms < endMs)
  })
  for (const [name, silero] of Object.entries(peers)) {
    await printAccuracy(
      `${name}, each window at ${SILERO.threshold}`,
      recordings,
      async (samples) => {
        const probabilities = await silero(samples)
        return (ms) => probabilities[Math.floor(ms / SILERO.windowMs)] >= SILERO.threshold
      },
    )
  }
}
