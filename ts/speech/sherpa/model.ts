import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { getSystemErrorMap } from 'node:util'

/** The files of a model, under the names that sherpa-onnx's configuration gives them. */
export type Model = { dir: string; tokens: string } & (
  | { family: 'whisper'; files: { encoder: string; decoder: string } }
  | { family: 'transducer'; files: { encoder: string; decoder: string; joiner: string } }
  | { family: 'paraformer' | 'senseVoice'; files: { model: string } }
)

const LAYOUTS =
  'Expected tokens.txt beside model.onnx (Paraformer, SenseVoice), encoder and decoder .onnx ' +
  'files (Whisper), or encoder, decoder and joiner .onnx files (transducer).'

/** Recognises a model by the files in its folder. */
export function findModel(folder: string): Model {
  const dir = path.resolve(folder)
  const names = listFolder(dir)
  const locate = (name?: string) => name && path.join(dir, name)
  const network = (role: string, { int8 = true } = {}) => {
    const pattern = new RegExp(`(^|[-_.])${role}([-_.].*)?\\.onnx$`)
    const matches = names.filter((name) => pattern.test(name))
    return locate(matches.find((name) => name.includes('.int8.') === int8) ?? matches[0])
  }
  const need = (what: string, file?: string) => {
    if (file) return file
    throw new Error(`${dir} is not a sherpa-onnx model folder: it has no ${what}. ${LAYOUTS}`)
  }

  const tokens = need('tokens.txt', locate(names.find((name) => name.endsWith('tokens.txt'))))
  const joiner = network('joiner')
  if (joiner ?? network('encoder') ?? network('decoder')) {
    const encoder = need('encoder', network('encoder'))
    // A transducer's decoder is tiny, so quantising it costs accuracy and saves nothing.
    const decoder = need('decoder', network('decoder', { int8: !joiner }))
    return joiner
      ? { dir, tokens, family: 'transducer', files: { encoder, decoder, joiner } }
      : { dir, tokens, family: 'whisper', files: { encoder, decoder } }
  }
  const model = need('model.onnx', network('model'))
  // The two name their files alike, but only SenseVoice has tokens for languages.
  const family = readFileSync(tokens).includes('<|zh|>') ? 'senseVoice' : 'paraformer'
  return { dir, tokens, family, files: { model } }
}

const SENSE_VOICE_LANGUAGES = ['zh', 'en', 'ja', 'ko', 'yue']

/** The `modelConfig` of a sherpa-onnx recogniser. */
export function modelConfig(model: Model, numThreads: number, language = ''): object {
  const settings = {
    whisper: { language, task: 'transcribe' },
    senseVoice: {
      language: SENSE_VOICE_LANGUAGES.includes(language) ? language : 'auto',
      useInverseTextNormalization: 1,
    },
    paraformer: {},
    transducer: {},
  }[model.family]
  return { [model.family]: { ...model.files, ...settings }, tokens: model.tokens, numThreads }
}

function listFolder(dir: string): string[] {
  try {
    // Archives made on macOS shadow each file with a `._` twin.
    return readdirSync(dir)
      .filter((name) => !name.startsWith('.'))
      .sort()
  } catch (cause) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException
    const reason = getSystemErrorMap().get(errno)?.[1] ?? message
    throw new Error(`Cannot read the model folder ${dir}: ${reason}`, { cause })
  }
}
