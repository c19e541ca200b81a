import { statSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import path from 'node:path'
import type { Command } from 'commander'

import { readAudio } from '../audio/streams/source.js'
import {
  DEFAULT_HANGOVER_MS,
  DEFAULT_PAD_MS,
  DEFAULT_THRESHOLD,
  duration,
  probability,
  VoiceDetector,
  type SpeechSegment,
  type VoiceEvent,
} from '../audio/vad-detector.js'
import { numberOption } from './audio-input.js'
import { print, STANDARD_STREAM, withInput } from './io.js'
import { SegmentFiles } from './vad-split.js'
import { Waveform } from './vad-svg.js'

interface Options {
  pad: number
  hangover: number
  threshold: number
  json?: boolean
  split?: string
  svg?: string
}

export function defineVad(program: Command): void {
  program
    .command('vad')
    .description('find the speech in a WAV file, and print each start and end in seconds')
    .argument('[input]', 'a WAV file, or - for standard input', STANDARD_STREAM)
    .option(
      '--pad <ms>',
      'how much to keep around the speech',
      numberOption(duration),
      DEFAULT_PAD_MS,
    )
    .option(
      '--hangover <ms>',
      'how long a silence ends a segment',
      numberOption(duration),
      DEFAULT_HANGOVER_MS,
    )
    .option(
      '--threshold <p>',
      'the probability at which speech starts',
      numberOption(probability),
      DEFAULT_THRESHOLD,
    )
    .option('--json', 'print a JSON array of { startMs, endMs }')
    .option('--split <dir>', 'write each segment to a WAV file in this folder')
    .option('--svg <file>', 'draw the waveform with its speech')
    .action(async (input: string, options: Options) => {
      const { json, svg } = options
      if (svg && isSameFile(input, svg)) throw new Error(`${svg}: --svg would overwrite the input`)
      const waveform = svg ? new Waveform() : undefined
      let count = 0
      await withInput(input, async (chunks) => {
        for await (const segment of findSegments(chunks, input, options, waveform)) {
          waveform?.mark(segment)
          await print(
            json ? (count++ === 0 ? '[' : ',') + JSON.stringify(segment) : toLine(segment),
          )
        }
      })
      if (json) await print(count === 0 ? '[]\n' : ']\n')
      const title = input === STANDARD_STREAM ? 'standard input' : path.basename(input)
      if (svg && waveform) await writeFile(svg, waveform.toSvg(title))
    })
}

async function* findSegments(
  chunks: AsyncIterable<Uint8Array>,
  input: string,
  { pad, hangover, threshold, split }: Options,
  waveform?: Waveform,
): AsyncGenerator<SpeechSegment> {
  const stem = input === STANDARD_STREAM ? 'speech' : path.parse(input).name
  let detector: VoiceDetector | undefined
  let files: SegmentFiles | undefined

  function* settle(events: VoiceEvent[], samples?: Float32Array): Generator<SpeechSegment> {
    files?.write(events, samples)
    for (const event of events) {
      if (event.type === 'end') yield { startMs: event.startMs, endMs: event.timeMs }
    }
  }

  for await (const clip of readAudio(chunks)) {
    const { sampleRate, channels, samples } = clip
    const settings = { sampleRate, channels, padMs: pad, hangoverMs: hangover, threshold }
    detector ??= new VoiceDetector(settings)
    if (split) files ??= new SegmentFiles(split, stem, settings)
    waveform?.add(clip)
    yield* settle(detector.process(samples), samples)
  }
  yield* settle(detector?.flush() ?? [])
}

function isSameFile(...files: [string, string]): boolean {
  const [a, b] = files.map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }))
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev
}

function toLine({ startMs, endMs }: SpeechSegment): string {
  return `${(startMs / 1000).toFixed(3)}\t${(endMs / 1000).toFixed(3)}\n`
}
