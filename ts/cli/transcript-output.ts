import { open, stat, truncate } from 'node:fs/promises'
import path from 'node:path'

import { joinTranscripts } from '../speech/pieces.js'
import { srtCue, toCues, VTT_HEADER, vttCue, type Segment } from '../speech/subtitles.js'
import { print, STANDARD_STREAM } from './io.js'

export const FORMATS = ['text', 'json', 'srt', 'vtt'] as const
export type Format = (typeof FORMATS)[number]

type Write = (text: string) => Promise<void>

export interface TranscriptWriter {
  add(segment: Segment): Promise<void> | void
  /** `failure` says where and why a transcript falls short of its recording. */
  end(failure?: { stoppedAtMs: number; error: string }): Promise<void>
}

export const isSubtitles = (format: Format): boolean => format === 'srt' || format === 'vtt'

export function formatOf(file: string): Format {
  const extension = path.extname(file).slice(1).toLowerCase()
  return FORMATS.find((format) => format === extension) ?? 'text'
}

/** Writes the transcript of one file. Every format but JSON is written as it comes. */
export function transcriptWriter(
  format: Format,
  file: string,
  isLabelled: boolean,
  write: Write,
): TranscriptWriter {
  if (format === 'json') return jsonWriter(file, write)
  const label = isLabelled ? `${file}\t` : ''
  let header = format === 'vtt' ? VTT_HEADER : ''
  let cueCount = 0

  function render(segment: Segment): string {
    if (format === 'text') return `${label}${segment.text.replace(/\s*\n\s*/g, ' ')}\n`
    return toCues(segment)
      .map((cue) => (format === 'srt' ? srtCue(cue, ++cueCount) : vttCue(cue)))
      .join('')
  }

  return {
    async add(segment) {
      await write(header + render(segment))
      header = ''
    },
    end: async () => write(header),
  }
}

function jsonWriter(file: string, write: Write): TranscriptWriter {
  const segments: Segment[] = []
  return {
    add(segment) {
      segments.push(segment)
    },
    async end(failure) {
      const text = joinTranscripts(segments.map((segment) => segment.text))
      await write(`${JSON.stringify({ file, text, segments, ...failure })}\n`)
    },
  }
}

/**
 * Opens `file` at once, so that a wrong path costs no work, but empties it only at the first write.
 * There is no draft, as there is in `withOutput`: part of a transcript is worth keeping.
 */
export async function openOutput(
  file: string,
  inputs: string[],
): Promise<{ write: Write; close(): Promise<void> }> {
  if (file === STANDARD_STREAM) return { write: print, close: async () => {} }

  const existing = await stat(file).catch(() => undefined)
  if (existing?.isFile()) {
    for (const input of inputs) {
      const source = await stat(input).catch(() => undefined)
      if (source?.dev === existing.dev && source.ino === existing.ino)
        throw new Error(`${file}: the transcript would overwrite the recording`)
    }
  }
  const handle = await open(file, 'a')
  let hasOldContent = existing?.isFile() === true
  return {
    async write(text) {
      try {
        // Windows cannot truncate through a handle that appends.
        if (hasOldContent) await truncate(file)
        hasOldContent = false
        await handle.appendFile(text)
      } catch (error) {
        // Or a full disk would be blamed on the input.
        throw Object.assign(error as Error, { path: file })
      }
    },
    close: async () => handle.close(),
  }
}
