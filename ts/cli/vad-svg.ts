import type { SpeechSegment } from '../audio/vad.js'
import type { AudioClip } from '../audio/wav.js'

const [WIDTH, HEIGHT] = [1200, 260]
const PLOT = { left: 30, top: 44, width: 1140, height: 180 }
/** Even, so that columns merge in pairs. */
const MAX_COLUMNS = 2 * PLOT.width
const MAX_TICKS = 12
const TICK_SECONDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800]

/** The outline of a recording of any length, in a fixed number of columns, and its speech. */
export class Waveform {
  readonly #segments: SpeechSegment[] = []
  readonly #peaks = new Float32Array(MAX_COLUMNS)
  #samplesPerColumn = 1
  #samples = 0
  #durationMs = 0

  add({ sampleRate, channels, samples }: AudioClip): void {
    for (const sample of samples) {
      if (this.#samples === MAX_COLUMNS * this.#samplesPerColumn) this.#mergeColumns()
      const column = Math.floor(this.#samples++ / this.#samplesPerColumn)
      const level = Math.min(Math.abs(sample), 1)
      if (level > this.#peaks[column]!) this.#peaks[column] = level
    }
    this.#durationMs = (this.#samples / channels / sampleRate) * 1000
  }

  mark(segment: SpeechSegment): void {
    this.#segments.push(segment)
  }

  toSvg(name: string): string {
    const count = this.#segments.length
    const speechMs = this.#segments.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0)
    const share = `${round(speechMs / 1000)} s of speech in ${round(this.#durationMs / 1000)} s`
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
      `<title>${escapeXml(name)}</title>`,
      `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
      `<text x="${PLOT.left}" y="28" font-weight="bold">${escapeXml(name)}</text>`,
      `<text x="${PLOT.left + PLOT.width}" y="28" text-anchor="end">${count} segment${count === 1 ? '' : 's'}, ${share}</text>`,
      ...this.#segments.map((segment) => this.#band(segment)),
      `<polygon points="${this.#outline()}" fill="#24415e" stroke="#24415e" stroke-width="0.5"/>`,
      ...this.#ticks(),
      '</svg>\n',
    ].join('\n')
  }

  #mergeColumns(): void {
    const peaks = this.#peaks
    for (let i = 0; i < MAX_COLUMNS / 2; i++) peaks[i] = Math.max(peaks[2 * i]!, peaks[2 * i + 1]!)
    peaks.fill(0, MAX_COLUMNS / 2)
    this.#samplesPerColumn *= 2
  }

  #x(ms: number): number {
    return round(PLOT.left + (PLOT.width * ms) / (this.#durationMs || 1))
  }

  #band({ startMs, endMs }: SpeechSegment): string {
    const x = this.#x(startMs)
    return `<rect x="${x}" y="${PLOT.top}" width="${round(this.#x(endMs) - x)}" height="${PLOT.height}" fill="#c4ebd0"/>`
  }

  /** Scaled to the loudest peak, so that a quiet recording shows too. */
  #outline(): string {
    const peaks = [...this.#peaks.subarray(0, Math.ceil(this.#samples / this.#samplesPerColumn))]
    const scale = PLOT.height / 2 / (Math.max(0, ...peaks) || 1)
    const edge = (sign: number) =>
      peaks.map((peak, i) => {
        const x = PLOT.left + (PLOT.width * (i + 0.5)) / peaks.length
        return `${round(x)},${round(PLOT.top + PLOT.height / 2 + sign * peak * scale)}`
      })
    return [...edge(-1), ...edge(1).reverse()].join(' ')
  }

  #ticks(): string[] {
    const seconds = this.#durationMs / 1000
    const least = seconds / MAX_TICKS
    const step = TICK_SECONDS.find((step) => step >= least) ?? 3600 * Math.ceil(least / 3600)
    const y = PLOT.top + PLOT.height
    return Array.from({ length: Math.floor(seconds / step) + 1 }, (_, i) => {
      const x = this.#x(i * step * 1000)
      const label = step < 60 ? `${round(i * step)} s` : `${(i * step) / 60} min`
      return `<path d="M${x} ${y}v6" stroke="#555"/><text x="${x}" y="${y + 22}" text-anchor="middle" fill="#555">${label}</text>`
    })
  }
}

function round(value: number): number {
  return Math.round(value * 10) / 10
}

/** XML has no way to write most control characters, so they become U+FFFD. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`)
}
