import type { BusinessError } from '../../../device/business-error.js'

export type AVPlayerState =
  | 'idle'
  | 'initialized'
  | 'prepared'
  | 'playing'
  | 'paused'
  | 'completed'
  | 'stopped'
  | 'released'
  | 'error'

export interface Playback {
  bundleName: string
  /** The URL, or the path of the file as the app knows it. */
  source: string | undefined
  state: AVPlayerState
  positionMs: number
  durationMs: number
  speed: number
  volume: number
}

export interface LivePlayer {
  describe(): Playback
  fail(error: BusinessError): void
}

export class PlayerService {
  readonly players = new Set<LivePlayer>()
  /** Durations that the user has given, by how a source's name ends. */
  readonly durations = new Map<string, number>()

  durationOf(source: string): number | undefined {
    return [...this.durations].findLast(([ending]) => source.endsWith(ending))?.[1]
  }
}
