import { Option, type Command } from 'commander'
import * as v from 'valibot'

import { remix } from '../audio/pcm.js'
import { Resampler } from '../audio/resample.js'
import { readAudio } from '../audio/streams/source.js'
import type { SpeechEngine } from '../speech/engine.js'
import { DEFAULT_TIMEOUT_MS, openAiEngine, serverUrl, timeout } from '../speech/openai.js'
import { cutStream, joinTranscripts } from '../speech/pieces.js'
import { languageTag, SPEECH_RATE } from '../speech/request.js'
import { sherpaEngine } from '../speech/sherpa/engine.js'
import { numberOption } from './audio-input.js'
import { print, STANDARD_STREAM, withInput } from './io.js'

const KEY_VARIABLE = 'OHKITS_SPEECH_API_KEY'

const ENGINES = `Name one speech engine:
  --model DIR   a sherpa-onnx model on this machine; first run: npm install sherpa-onnx-node
  --server URL  a server with the OpenAI transcription API; any key goes in ${KEY_VARIABLE}`

interface Options {
  model?: string
  server?: string
  serverModel?: string
  timeout: number
  language?: string
  json?: boolean
}

interface Segment {
  startMs: number
  endMs: number
  text: string
}

export function defineTranscribe(program: Command): void {
  program
    .command('transcribe')
    .description('print the words spoken in WAV files')
    .argument('[files...]', 'WAV files, or - for standard input', [STANDARD_STREAM])
    .addOption(
      new Option('--model <dir>', 'the folder of a sherpa-onnx model').conflicts([
        'server',
        'serverModel',
        'timeout',
      ]),
    )
    .option('--server <url>', 'the address of a transcription server')
    .option('--server-model <name>', 'the model to ask the server for (default: whisper-1)')
    .option('--timeout <ms>', 'for each request', numberOption(timeout), DEFAULT_TIMEOUT_MS)
    .option('--language <tag>', 'the language spoken, such as zh (default: the engine decides)')
    .option('--json', 'print a line of JSON for each file: { file, text, segments }')
    .addHelpText('after', `\n${ENGINES}`)
    .action(async (files: string[], options: Options, command: Command) => {
      const { language, json } = options
      if (language !== undefined && !v.is(languageTag, language))
        command.error('error: --language takes a tag such as zh or zh-CN')
      const engine = chooseEngine(options, command)

      for (const file of files) {
        const label = files.length > 1 ? `${file}\t` : ''
        const segments: Segment[] = []
        await withInput(file, async (chunks) => {
          for await (const segment of transcribe(chunks, engine, language)) {
            if (json) segments.push(segment)
            else await print(`${label}${segment.text.replace(/\s*\n\s*/g, ' ')}\n`)
          }
        })
        const text = joinTranscripts(segments.map((segment) => segment.text))
        if (json) await print(`${JSON.stringify({ file, text, segments })}\n`)
      }
    })
}

function chooseEngine(options: Options, command: Command): SpeechEngine {
  if (options.model) return sherpaEngine({ modelDir: options.model })
  if (!options.server) command.error(`error: there is nothing to transcribe with. ${ENGINES}`)
  if (!v.is(serverUrl, options.server))
    command.error('error: --server takes an http or https URL with no user name or password')
  return openAiEngine({
    url: options.server,
    model: options.serverModel,
    apiKey: process.env[KEY_VARIABLE],
    timeoutMs: options.timeout,
  })
}

async function* transcribe(
  chunks: AsyncIterable<Buffer>,
  engine: SpeechEngine,
  language?: string,
): AsyncGenerator<Segment> {
  const toMs = (position: number) => Math.round((position * 1000) / SPEECH_RATE)
  for await (const { start, end, samples } of cutStream(toSpeechFormat(chunks))) {
    const text = await engine.transcribe(samples, { language })
    if (text !== '') yield { startMs: toMs(start), endMs: toMs(end), text }
  }
}

async function* toSpeechFormat(chunks: AsyncIterable<Buffer>): AsyncGenerator<Float32Array> {
  let resampler: Resampler | undefined
  for await (const { samples, sampleRate, channels } of readAudio(chunks)) {
    resampler ??= new Resampler({ from: sampleRate, to: SPEECH_RATE })
    yield resampler.process(remix(samples, { from: channels, to: 1 }))
  }
  if (resampler) yield resampler.flush()
}
