import { Option, type Command } from 'commander'

import { addon } from '../addon/index.js'
import { channelCount, sampleRate } from '../audio/arguments.js'
import {
  encodePcm,
  SAMPLE_BYTES,
  SAMPLE_FORMATS,
  type PcmSpec,
  type SampleFormat,
} from '../audio/pcm.js'
import { Converter } from '../audio/streams/converter.js'
import { AudioDecoder } from '../audio/streams/decoder.js'
import type { AudioClip } from '../audio/wav.js'
import { printError } from '../util/terminal.js'
import { addRawOptions, numberOption, rawSpec } from './audio-input.js'
import { print, STANDARD_STREAM, withInput } from './io.js'
import { withOutput } from './output-file.js'
import { withProgress } from './progress.js'

/** The most audio that a header's 32-bit sizes can describe, leaving room for the header. */
const MAX_SIZED_BYTES = 2 ** 32 - 64

interface Options {
  rate: number
  channels?: number
  format?: SampleFormat
  json?: boolean
}

interface Job extends Options {
  input: string
  raw: PcmSpec | undefined
}

interface Written extends PcmSpec {
  frames: number
}

export function defineResample(program: Command): void {
  const command = program
    .command('resample')
    .description('change the sample rate, channels or sample format of a WAV file')
    .argument('[input]', 'a WAV file or headerless PCM, or - for standard input', STANDARD_STREAM)
    .argument('[output]', 'the WAV file to write, or - for standard output', STANDARD_STREAM)
    .option('-r, --rate <hz>', 'the sample rate to write', numberOption(sampleRate), 16_000)
    .option(
      '-c, --channels <count>',
      'the channels to write (default: as read)',
      numberOption(channelCount),
    )
    .addOption(
      new Option('-f, --format <format>', 'the samples to write (default: as read)').choices(
        SAMPLE_FORMATS,
      ),
    )
    .option('--json', 'describe the file written, as JSON')
  addRawOptions(command).action(async (input: string, output: string, options: Options) => {
    if (output === STANDARD_STREAM) {
      if (options.json) command.error('error: --json needs an output file')
      if (process.stdout.isTTY) command.error('error: name an output file, or pipe the output')
    }
    const job = { ...options, input, raw: rawSpec(command) }
    if (output === STANDARD_STREAM) {
      await convert(job, print)
      return
    }
    const { frames, ...spec } = await convertToFile(job, output)
    const summary = { file: output, ...spec, frames, durationMs: (frames * 1000) / spec.sampleRate }
    if (options.json) await print(`${JSON.stringify(summary)}\n`)
  })
}

async function convertToFile(job: Job, file: string): Promise<Written> {
  return withOutput(file, async (handle, isSeekable) => {
    const written = await convert(job, async (bytes) => {
      // Or a full disk would be blamed on the input.
      await handle.writeFile(bytes).catch((error: unknown) => {
        throw Object.assign(error as Error, { path: file })
      })
    })
    const length = written.frames * written.channels * SAMPLE_BYTES[written.format]
    if (isSeekable && length <= MAX_SIZED_BYTES) {
      await handle.writeFile(new Uint8Array(length % 2))
      const header = addon().wavHeader(written, written.frames)
      await handle.write(header, 0, header.length, 0)
    }
    return written
  })
}

/** Writes a WAV file whose header says "read to the end". */
async function convert(job: Job, write: (bytes: Uint8Array) => Promise<void>): Promise<Written> {
  const onTruncated = ({ message }: Error): void => {
    printError(`ohkits: warning: ${message}, which was left out`)
  }
  const decoder = new AudioDecoder({ raw: job.raw, onTruncated })

  async function start(): Promise<{ converter: Converter; written: Written }> {
    const { channels = decoder.spec.channels, format = decoder.spec.format } = job
    const written = { sampleRate: job.rate, channels, format, frames: 0 }
    await write(addon().wavHeader(written))
    return { converter: new Converter(decoder.spec, written), written }
  }

  async function append(written: Written, { samples }: AudioClip): Promise<void> {
    written.frames += samples.length / written.channels
    await write(encodePcm(samples, written.format))
  }

  return withInput(job.input, async (chunks) => {
    let output
    for await (const chunk of withProgress(job.input, chunks)) {
      const clip = decoder.push(chunk)
      if (!clip) continue
      output ??= await start()
      await append(output.written, output.converter.push(clip.samples))
    }
    decoder.finish()
    output ??= await start()
    await append(output.written, output.converter.finish())
    return output.written
  })
}
