import { availableParallelism } from 'node:os'
import * as v from 'valibot'

import { integer, validate } from '../../util/validate.js'
import type { SpeechEngine, TranscribeOptions } from '../engine.js'
import { cutAtPauses, joinTranscripts } from '../pieces.js'
import { checkRequest, SPEECH_RATE } from '../request.js'
import { ModelProcess } from './model-process.js'
import { findModel, modelConfig } from './model.js'

/** Less than this holds no word, and is too short for some models' convolutions. */
const MIN_SAMPLES = SPEECH_RATE / 10

export interface SherpaEngineOptions {
  /** The folder of a non-streaming Whisper, Paraformer, SenseVoice or transducer model. */
  modelDir: string
  /** Default: one for each core, up to 4. */
  threads?: number
}

export interface SherpaEngine extends SpeechEngine {
  /** Frees the model once the calls already made have ended. A later call loads it again. */
  close(): Promise<void>
}

const engineOptions = v.strictObject({
  modelDir: v.pipe(v.string(), v.nonEmpty()),
  threads: v.optional(integer(1, 256), () => Math.min(4, availableParallelism())),
})

/** Recognises speech on this machine, with the optional peer `sherpa-onnx-node`. */
export function sherpaEngine(options: SherpaEngineOptions): SherpaEngine {
  const { modelDir, threads } = validate('options', engineOptions, options)
  const model = findModel(modelDir)
  let child: ModelProcess | undefined
  let queue: Promise<unknown> = Promise.resolve()

  async function inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = queue.then(task)
    queue = result.catch(() => {})
    return result
  }

  async function recognize(samples: Float32Array, options: TranscribeOptions): Promise<string> {
    const config = modelConfig(model, threads, options.language)
    const texts = []
    for (const { start, end } of cutAtPauses(samples)) {
      options.signal?.throwIfAborted()
      if (end - start < MIN_SAMPLES) continue
      if (!child?.isAlive) child = new ModelProcess()
      const reply = await child.run({ modelConfig: config, samples: samples.subarray(start, end) })
      if ('error' in reply)
        throw new Error(`Cannot run the ${model.family} model in ${model.dir}: ${reply.error}`)
      texts.push(reply.text)
    }
    return joinTranscripts(texts)
  }

  return {
    async transcribe(samples, options = {}) {
      const checked = checkRequest(samples, options)
      // The caller may refill its buffer while this call waits for its turn.
      const copy = samples.slice()
      const text = inTurn(async () => recognize(copy, checked))
      return checked.signal ? untilAborted(text, checked.signal) : text
    },
    close: async () => inTurn(async () => child?.stop()),
  }
}

/** Stops waiting, but lets the piece in hand finish: that is quicker than reloading the model. */
async function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error)
    signal.addEventListener('abort', abort)
    work.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject)
  })
}
