// The program that runs a model. sherpa-onnx ends the whole process when it dislikes a model or
// its input, and a worker thread would not contain that.

import { loadPeer } from '../../util/optional-peer.js'
import { SPEECH_RATE } from '../request.js'

export interface Job {
  modelConfig: object
  samples: Float32Array
  /** For a streaming model: the utterance that the samples continue, and whether they end it. */
  stream?: { id: number; isLast: boolean }
}

export type Reply = { text: string } | { error: string }

interface Stream {
  acceptWaveform(audio: { samples: Float32Array; sampleRate: number }): void
}

interface OnlineStream extends Stream {
  inputFinished(): void
  /** Missing from older releases. */
  setOption?(key: string, value: string): void
}

interface Recognizer<S> {
  createStream(): S
  decode(stream: S): void
  getResult(stream: S): { text: string }
}

interface OnlineRecognizer extends Recognizer<OnlineStream> {
  isReady(stream: OnlineStream): boolean
}

interface Sherpa {
  OfflineRecognizer: new (config: { modelConfig: object }) => Recognizer<Stream>
  OnlineRecognizer: new (config: { modelConfig: object }) => OnlineRecognizer
}

/** A streaming model decodes only whole chunks, so silence must push the last words through. */
const TAIL_SAMPLES = 1.5 * SPEECH_RATE

const sherpa = () => loadPeer<Sherpa>('sherpa-onnx-node', 'A local speech model')

function feed(stream: Stream, samples: Float32Array): void {
  // A copy, because what arrives is a view into the message's buffer.
  if (samples.length > 0)
    stream.acceptWaveform({ samples: samples.slice(), sampleRate: SPEECH_RATE })
}

let offline: { key: string; recognizer: Recognizer<Stream> } | undefined
let online: OnlineRecognizer | undefined
const streams = new Map<number, OnlineStream>()

function recognizeWhole({ modelConfig, samples }: Job): string {
  const key = JSON.stringify(modelConfig)
  if (offline?.key !== key)
    offline = { key, recognizer: new (sherpa().OfflineRecognizer)({ modelConfig }) }
  const stream = offline.recognizer.createStream()
  feed(stream, samples)
  offline.recognizer.decode(stream)
  return offline.recognizer.getResult(stream).text
}

function recognizeMore({ modelConfig, samples }: Job, id: number, isLast: boolean): string {
  online ??= new (sherpa().OnlineRecognizer)({ modelConfig })
  const stream = streams.get(id) ?? online.createStream()
  streams.set(id, stream)
  feed(stream, samples)
  if (isLast) {
    feed(stream, new Float32Array(TAIL_SAMPLES))
    stream.setOption?.('is_final', '1')
    stream.inputFinished()
    streams.delete(id)
  }
  while (online.isReady(stream)) online.decode(stream)
  return online.getResult(stream).text
}

process.on('message', (job: Job) => {
  let reply: Reply
  try {
    const { stream } = job
    const text = stream ? recognizeMore(job, stream.id, stream.isLast) : recognizeWhole(job)
    reply = { text: text.trim() }
  } catch (error) {
    reply = { error: error instanceof Error ? error.message : String(error) }
  }
  process.send?.(reply)
})
