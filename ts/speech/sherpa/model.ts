import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { getSystemErrorMap } from 'node:util'

import { FAMILIES, identify, type Family, type Layout } from './families.js'
import { readMetadata } from './onnx-metadata.js'

export interface Model {
  dir: string
  tokens: string
  family: Family
  /** By the names that sherpa-onnx's configuration gives them. */
  files: Record<string, string>
  /** Whether the family rests on the files' names alone. */
  isGuess: boolean
}

interface Networks {
  layout: Layout
  files: Record<string, string>
  /** The file whose metadata describes the model. */
  main: string
}

const LAYOUTS =
  'Expected tokens.txt beside model.onnx, encoder and decoder .onnx files, those two and a ' +
  "joiner, or Moonshine's files."

/** Recognises a model by the files in its folder, and by their metadata. */
export function findModel(folder: string, named?: Family): Model {
  const dir = path.resolve(folder)
  const names = listFolder(dir)
  const tokens = need(
    dir,
    'tokens.txt',
    names.find((name) => name.endsWith('tokens.txt')),
  )
  const { layout, files, main } = findNetworks(dir, names)
  const found = { dir, tokens, files, isGuess: false }
  if (named !== undefined) {
    if (FAMILIES[named].layout === layout) return { ...found, family: named }
    const held = Object.values(files).map((file) => path.basename(file))
    throw new Error(`${dir} holds no ${named} model: its networks are ${held.join(', ')}.`)
  }
  if (layout === 'moonshine') return { ...found, family: 'moonshine' }

  const metadata = readMetadata(main)
  if (metadata.size === 0) return { ...found, family: guess(layout, tokens), isGuess: true }
  const family = identify(layout, metadata)
  if (family !== undefined) return { ...found, family }
  const kind = [metadata.get('model_type') ?? 'unnamed', metadata.get('comment')].filter(Boolean)
  throw new Error(
    `${main} is a kind of model that ohkits cannot run: ${kind.join(', ')}. ` +
      'If it does belong to a supported family, name that with the family option.',
  )
}

function findNetworks(dir: string, names: string[]): Networks {
  const find = (role: string, { int8 = true } = {}) => {
    const pattern = new RegExp(`(^|[-_.])${role}([-_.].*)?\\.(onnx|ort)$`)
    const all = names.filter((name) => pattern.test(name))
    // WeNet's folders hold a streaming twin, which sherpa-onnx-node has no setting for.
    const plain = all.filter((name) => !name.startsWith('model-streaming.'))
    const matches = plain.length > 0 ? plain : all
    return matches.find((name) => name.includes('.int8.') === int8) ?? matches[0]
  }
  const network = (role: string, options?: { int8: boolean }) =>
    need(dir, role, find(role, options))

  if (find('uncached_decode')) {
    const files = {
      preprocessor: network('preprocess'),
      encoder: network('encode'),
      uncachedDecoder: network('uncached_decode'),
      cachedDecoder: network('cached_decode'),
    }
    return { layout: 'moonshine', files, main: files.encoder }
  }
  if (!(find('joiner') ?? find('encoder') ?? find('decoder'))) {
    const model = need(dir, 'model.onnx', find('model') ?? find('ctc'))
    return { layout: 'single', files: { model }, main: model }
  }
  const encoder = network('encoder')
  if (find('decoder_model_merged')) {
    const files = { encoder, mergedDecoder: network('decoder_model_merged') }
    return { layout: 'moonshine', files, main: encoder }
  }
  if (!find('joiner'))
    return { layout: 'pair', files: { encoder, decoder: network('decoder') }, main: encoder }
  // A transducer's decoder is tiny, so quantising it costs accuracy and saves nothing.
  const files = { encoder, decoder: network('decoder', { int8: false }), joiner: network('joiner') }
  return { layout: 'transducer', files, main: encoder }
}

function need(dir: string, what: string, name: string | undefined): string {
  if (name !== undefined) return path.join(dir, name)
  throw new Error(`${dir} is not a sherpa-onnx model folder: it has no ${what}. ${LAYOUTS}`)
}

/** The commonest family of a layout, so that sherpa-onnx gets to say what is wrong with the files. */
function guess(layout: Layout, tokens: string): Family {
  if (layout === 'transducer') return 'transducer'
  if (layout === 'pair') return 'whisper'
  return readFileSync(tokens).includes('<|zh|>') ? 'senseVoice' : 'paraformer'
}

const SENSE_VOICE_LANGUAGES = ['zh', 'en', 'ja', 'ko', 'yue']

/** The `modelConfig` of a sherpa-onnx recogniser. */
export function modelConfig(model: Model, numThreads: number, language = ''): object {
  return { ...familyConfig(model, language), tokens: model.tokens, numThreads }
}

function familyConfig({ family, files }: Model, language: string): object {
  if (family === 'whisper') return { whisper: { ...files, language, task: 'transcribe' } }
  if (family === 'teleSpeechCtc') return { teleSpeechCtc: files.model, modelType: 'telespeech_ctc' }
  if (family === 'senseVoice') {
    const known = SENSE_VOICE_LANGUAGES.includes(language) ? language : 'auto'
    return { senseVoice: { ...files, language: known, useInverseTextNormalization: 1 } }
  }
  return { [FAMILIES[family].streamsAs ?? family]: files }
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
