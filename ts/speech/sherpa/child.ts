// The program that runs a model. sherpa-onnx ends the whole process when it dislikes a model or
// its input, and a worker thread would not contain that.

import { loadPeer } from '../../util/optional-peer.js'
import { SPEECH_RATE } from '../request.js'

export interface Job {
  modelConfig: object
  samples: Float32Array
}

export type Reply = { text: string } | { error: string }

interface Stream {
  acceptWaveform(audio: { samples: Float32Array; sampleRate: number }): void
}

interface Recognizer {
  createStream(): Stream
  decode(stream: Stream): void
  getResult(stream: Stream): { text: string }
}

interface Sherpa {
  OfflineRecognizer: new (config: { modelConfig: object }) => Recognizer
}

function serve(): void {
  let loaded: { key: string; recognizer: Recognizer } | undefined

  function recognize({ modelConfig, samples }: Job): string {
    const key = JSON.stringify(modelConfig)
    if (loaded?.key !== key) {
      const { OfflineRecognizer } = loadPeer<Sherpa>('sherpa-onnx-node', 'A local speech model')
      loaded = { key, recognizer: new OfflineRecognizer({ modelConfig }) }
    }
    const stream = loaded.recognizer.createStream()
    // A copy, because what arrives is a view into the message's buffer.
    stream.acceptWaveform({ samples: samples.slice(), sampleRate: SPEECH_RATE })
    loaded.recognizer.decode(stream)
    return loaded.recognizer.getResult(stream).text.trim()
  }

  process.on('message', (job: Job) => {
    let reply: Reply
    try {
      reply = { text: recognize(job) }
    } catch (error) {
      reply = { error: error instanceof Error ? error.message : String(error) }
    }
    process.send?.(reply)
  })
}

serve()
