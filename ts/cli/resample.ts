import { writeFile } from 'node:fs/promises'
import { Option, type Command } from 'commander'

import { channelCount, sampleRate } from '../audio/arguments.js'
import { encodeWav, remix, resample } from '../audio/index.js'
import { SAMPLE_FORMATS, type SampleFormat } from '../audio/pcm.js'
import { numberOption, readWav } from './audio-input.js'
import { print, STANDARD_STREAM } from './io.js'

interface Options {
  rate: number
  channels?: number
  format?: SampleFormat
  json?: boolean
}

export function defineResample(program: Command): void {
  program
    .command('resample')
    .description('change the sample rate, channels or sample format of a WAV file')
    .argument('[input]', 'a WAV file, or - for standard input', STANDARD_STREAM)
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
    .action(async (input: string, output: string, options: Options, command: Command) => {
      if (output === STANDARD_STREAM) {
        if (options.json) command.error('error: --json needs an output file')
        if (process.stdout.isTTY) command.error('error: name an output file, or pipe the output')
      }
      await convert(input, output, options)
    })
}

async function convert(input: string, output: string, options: Options): Promise<void> {
  const source = await readWav(input)
  const { rate, channels = source.channels, format = source.format } = options
  const mixed = remix(source.samples, { from: source.channels, to: channels })
  const samples = resample(mixed, { from: source.sampleRate, to: rate, channels })
  const wav = encodeWav({ sampleRate: rate, channels, samples }, { format })
  if (output === STANDARD_STREAM) return print(wav)

  await writeFile(output, wav)
  if (!options.json) return
  const frames = samples.length / channels
  const durationMs = (frames * 1000) / rate
  const summary = { file: output, sampleRate: rate, channels, format, frames, durationMs }
  await print(`${JSON.stringify(summary)}\n`)
}
