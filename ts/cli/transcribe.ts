import { stat } from 'node:fs/promises'
import { constants } from 'node:os'
import { addAbortSignal, Readable } from 'node:stream'
import { Option, type Command } from 'commander'
import * as v from 'valibot'

import { remix } from '../audio/pcm.js'
import { Resampler } from '../audio/resample.js'
import { readAudio } from '../audio/streams/source.js'
import type { SpeechEngine } from '../speech/engine.js'
import {
  DEFAULT_RETRIES,
  DEFAULT_TIMEOUT_MS,
  openAiEngine,
  retryCount,
  serverUrl,
  timeout,
} from '../speech/openai.js'
import { cutStream } from '../speech/pieces.js'
import { languageTag, SPEECH_RATE } from '../speech/request.js'
import { sherpaEngine } from '../speech/sherpa/engine.js'
import { FAMILY_NAMES, type Family } from '../speech/sherpa/families.js'
import { clockTime, MAX_CUE_MS, type Segment } from '../speech/subtitles.js'
import { printError } from '../util/terminal.js'
import { numberOption } from './audio-input.js'
import { STANDARD_STREAM, withInput } from './io.js'
import { statusLine } from './progress.js'
import {
  FORMATS,
  formatOf,
  isSubtitles,
  openOutput,
  transcriptWriter,
  type Format,
  type TranscriptWriter,
} from './transcript-output.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const KEY_VARIABLE = 'OHKITS_SPEECH_API_KEY'

const ENGINES = `Name one speech engine:
  --model DIR   a sherpa-onnx model on this machine; first run: npm install sherpa-onnx-node
  --server URL  a server with the OpenAI transcription API; any key goes in ${KEY_VARIABLE}`

interface Options {
  model?: string
  family?: Family
  server?: string
  serverModel?: string
  timeout: number
  language?: string
  json?: boolean
  retries: number
  format?: Format
  output: string
}

interface Job {
  engine: SpeechEngine
  language?: string
  format: Format
  signal: AbortSignal
}

/** How much of an input has been read. */
interface Intake {
  bytes: number
  ms: number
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
        'retries',
      ]),
    )
    .addOption(
      new Option('--family <name>', "the model's family (default: as its files say)")
        .choices(FAMILY_NAMES)
        .conflicts('server'),
    )
    .option('--server <url>', 'the address of a transcription server')
    .option('--server-model <name>', 'the model to ask the server for (default: whisper-1)')
    .option('--timeout <ms>', 'for each request', numberOption(timeout), DEFAULT_TIMEOUT_MS)
    .option(
      '--retries <count>',
      'for each request, while the server is busy',
      numberOption(retryCount),
      DEFAULT_RETRIES,
    )
    .option('--language <tag>', 'the language spoken, such as zh (default: the engine decides)')
    .option('--json', 'print a line of JSON for each file: { file, text, segments }')
    .addOption(
      new Option(
        '-f, --format <format>',
        "what to write (default: by the output's extension, or text)",
      )
        .choices(FORMATS)
        .conflicts('json'),
    )
    .option('-o, --output <file>', 'the file to write, or - for standard output', STANDARD_STREAM)
    .addHelpText('after', `\n${ENGINES}`)
    .action(async (files: string[], options: Options, command: Command) => {
      const { language } = options
      if (language !== undefined && !v.is(languageTag, language))
        command.error('error: --language takes a tag such as zh or zh-CN')
      const format = options.json ? 'json' : (options.format ?? formatOf(options.output))
      if (isSubtitles(format) && files.length > 1)
        command.error('error: subtitles are for one file at a time')
      const engine = chooseEngine(options, command)

      const output = await openOutput(options.output, files)
      try {
        await untilInterrupted(async (signal) => {
          for (const file of files) {
            const writer = transcriptWriter(format, file, files.length > 1, output.write)
            await transcribeFile(file, writer, { engine, language, format, signal })
          }
        })
      } finally {
        await output.close()
      }
    })
}

/** Turns a signal into an abort, so that `work` can save what it has. A second Ctrl-C kills. */
async function untilInterrupted(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const stop = new AbortController()
  const interrupt = (name: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[name]
    stop.abort(new Error('interrupted'))
  }
  for (const name of SIGNALS) process.once(name, interrupt)
  try {
    await work(stop.signal)
  } catch (error) {
    if (!stop.signal.aborted) throw error
    printError(`ohkits: ${(error as Error).message}`)
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt)
  }
}

function chooseEngine(options: Options, command: Command): SpeechEngine {
  if (options.model) return sherpaEngine({ modelDir: options.model, family: options.family })
  if (!options.server) command.error(`error: there is nothing to transcribe with. ${ENGINES}`)
  if (!v.is(serverUrl, options.server))
    command.error('error: --server takes an http or https URL with no user name or password')
  return openAiEngine({
    url: options.server,
    model: options.serverModel,
    apiKey: process.env[KEY_VARIABLE],
    timeoutMs: options.timeout,
    retries: options.retries,
    onRetry: (error, waitMs) =>
      statusLine.show(`Trying again in ${Math.ceil(waitMs / 1000)} s. ${error.message}`),
  })
}

async function transcribeFile(file: string, writer: TranscriptWriter, job: Job): Promise<void> {
  const { signal } = job
  let doneMs: number | undefined
  try {
    await withInput(file, async (chunks) => {
      // A microphone or a stalled pipe would keep the read waiting.
      if (chunks instanceof Readable) addAbortSignal(signal, chunks)
      try {
        for await (const segment of transcribe(file, chunks, job)) {
          if (segment.text !== '') await writer.add(segment)
          doneMs = segment.endMs
        }
      } catch (error) {
        signal.throwIfAborted()
        throw error
      }
    })
  } catch (cause) {
    statusLine.clear()
    if (doneMs === undefined) throw cause
    const { message } = cause as Error
    await writer.end({ stoppedAtMs: doneMs, error: message })
    throw new Error(`${message} (stopped at ${clockTime(doneMs)})`, { cause })
  }
  statusLine.clear()
  await writer.end()
}

async function* transcribe(
  file: string,
  chunks: AsyncIterable<Buffer>,
  { engine, language, format, signal }: Job,
): AsyncGenerator<Segment> {
  const toMs = (position: number) => Math.round((position * 1000) / SPEECH_RATE)
  const size = file === STANDARD_STREAM ? 0 : (await stat(file)).size
  const intake = { bytes: 0, ms: 0 }
  // Engines give no times, so subtitles take theirs from short pieces.
  const joinUpTo = isSubtitles(format) ? (MAX_CUE_MS * SPEECH_RATE) / 1000 : undefined

  for await (const { start, end, samples } of cutStream(toSpeechFormat(chunks, intake), joinUpTo)) {
    const startMs = toMs(start)
    const totalMs = (intake.ms * size) / intake.bytes
    const share = totalMs > 0 ? ` (${Math.floor((100 * startMs) / totalMs)}%)` : ''
    statusLine.show(`Transcribing at ${clockTime(startMs)}${share}`)
    const text = await engine.transcribe(samples, { language, signal })
    statusLine.clear()
    yield { startMs, endMs: toMs(end), text }
  }
}

async function* toSpeechFormat(
  chunks: AsyncIterable<Buffer>,
  intake: Intake,
): AsyncGenerator<Float32Array> {
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      intake.bytes += chunk.length
      yield chunk
    }
  }

  let resampler: Resampler | undefined
  for await (const { samples, sampleRate, channels } of readAudio(counted())) {
    intake.ms += (1000 * samples.length) / channels / sampleRate
    resampler ??= new Resampler({ from: sampleRate, to: SPEECH_RATE })
    yield resampler.process(remix(samples, { from: channels, to: 1 }))
  }
  if (resampler) yield resampler.flush()
}
