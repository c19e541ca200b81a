import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { Api, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import type { VideoFacts } from '../../../system/media/mp4.js'
import { Playhead } from './playhead.js'
import { type AVPlayerState, type LivePlayer, PlayerService } from './service.js'
import { type AVFileDescriptor, factsOf, fileSource, type Source, urlSource } from './source.js'

const NOT_ALLOWED = 5400102
const BY_USER = 1
const BY_SYSTEM = 2
/** By `PlaybackSpeed`. */
const SPEEDS = [0.75, 1, 1.25, 1.75, 2, 0.5, 1.5, 3, 0.25, 0.125]
const READY: AVPlayerState[] = ['prepared', 'playing', 'paused', 'completed']
const ALIVE: AVPlayerState[] = [...READY, 'idle', 'initialized', 'stopped', 'error']

const api = new Api('AVPlayer')
const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max))
const descriptor = v.object({
  fd: v.number(),
  offset: v.optional(v.number()),
  length: v.optional(v.number()),
})

export class AVPlayer {
  loop = false
  // These say how to render, and nothing is rendered.
  declare surfaceId?: string
  declare videoScaleType?: number
  declare audioInterruptMode?: number
  declare audioEffectMode?: number
  declare audioRendererInfo?: object

  readonly #owner: AppProcess
  readonly #events: Subscriptions<Record<string, unknown[]>>
  readonly #playhead: Playhead
  readonly #unlist: () => void
  #state: AVPlayerState = 'idle'
  #source: (Source & { url?: string; fdSrc?: AVFileDescriptor }) | undefined
  #facts: VideoFacts | undefined
  #volume = 1

  /** @internal */
  constructor(owner: AppProcess) {
    this.#owner = owner
    this.#events = new Subscriptions(owner)
    this.#playhead = new Playhead(owner, {
      onTick: (positionMs) => this.#emit('timeUpdate', positionMs),
      onEnd: () => this.#end(),
    })
    const live: LivePlayer = {
      describe: () => ({
        bundleName: owner.app.bundleName,
        source: this.#source?.name,
        state: this.#state,
        positionMs: this.currentTime,
        durationMs: this.duration,
        speed: this.#playhead.speed,
        volume: this.#volume,
      }),
      fail: (error) => this.#fail(error),
    }
    const { players } = owner.device.service(PlayerService)
    players.add(live)
    const forget = owner.onExit(() => void players.delete(live))
    this.#unlist = () => {
      players.delete(live)
      forget()
    }
  }

  get state(): AVPlayerState {
    return this.#state
  }

  get currentTime(): number {
    return READY.includes(this.#state) ? this.#playhead.positionMs : -1
  }

  get duration(): number {
    return this.#facts?.durationMs ?? -1
  }

  get width(): number {
    return this.#facts?.width ?? 0
  }

  get height(): number {
    return this.#facts?.height ?? 0
  }

  get url(): string {
    return this.#source?.url ?? ''
  }

  set url(url: string) {
    this.#load('url', urlSource(this.#owner, url), { url })
  }

  get fdSrc(): AVFileDescriptor | undefined {
    return this.#source?.fdSrc
  }

  set fdSrc(fdSrc: AVFileDescriptor) {
    this.#load('fdSrc', v.is(descriptor, fdSrc) ? fileSource(this.#owner, fdSrc) : undefined, {
      fdSrc,
    })
  }

  readonly prepare = this.#transition('prepare', ['initialized', 'stopped'], 'prepared', () => {
    try {
      this.#facts = this.#source && factsOf(this.#owner, this.#source)
    } catch (error) {
      this.#fail(error as BusinessError)
      throw error
    }
    this.#playhead.durationMs = this.duration
    this.#playhead.moveTo(0)
    this.#emit('durationUpdate', this.duration)
    if (this.width > 0) this.#emit('videoSizeChange', this.width, this.height)
  })

  readonly play = this.#transition('play', READY, 'playing', () => {
    if (this.#state === 'prepared' && this.width > 0) this.#emit('startRenderFrame')
    if (this.#state === 'completed' && this.currentTime === this.duration) this.#playhead.moveTo(0)
    this.#playhead.start()
  })

  readonly pause = this.#transition('pause', ['playing', 'paused'], 'paused')
  readonly stop = this.#transition('stop', [...READY, 'stopped'], 'stopped')
  readonly reset = this.#transition('reset', ALIVE, 'idle', () => this.#unload())
  readonly release = this.#transition('release', [...ALIVE, 'released'], 'released', () => {
    this.#unload()
    this.#unlist()
  })

  seek(timeMs: number, _mode?: number): void {
    if (!this.#accepts('seek', between(0, Infinity), timeMs)) return
    this.#playhead.moveTo(timeMs)
    this.#emit('seekDone', this.currentTime)
    this.#emit('timeUpdate', this.currentTime)
  }

  setSpeed(speed: number): void {
    if (!this.#accepts('setSpeed', v.picklist([...SPEEDS.keys()]), speed)) return
    this.#playhead.speed = SPEEDS[speed] as number
    this.#emit('speedDone', speed)
  }

  setPlaybackRate(rate: number): void {
    this.#require('setPlaybackRate', READY)
    if (!v.is(between(0.125, 4), rate))
      throw new BusinessError(5400108, 'The rate must be from 0.125 to 4.')
    this.#playhead.speed = rate
    this.#emit('playbackRateDone', rate)
  }

  setVolume(volume: number): void {
    if (!this.#accepts('setVolume', between(0, 1), volume)) return
    this.#volume = volume
    this.#emit('volumeChange', volume)
  }

  getPlaybackPosition(): number {
    this.#require('getPlaybackPosition', READY)
    return this.currentTime
  }

  on(type: string, callback: (...args: never[]) => void): void {
    this.#events.on(
      ...api.parse('on', [v.string(), callable<(...args: unknown[]) => void>()], [type, callback]),
    )
  }

  off(type: string, callback?: (...args: never[]) => void): void {
    this.#events.off(type, callback)
  }

  #transition(member: string, from: AVPlayerState[], to: AVPlayerState, work?: () => void) {
    return api.operation(member, [], () => {
      this.#require(member, from)
      if (this.#state === to) return
      work?.()
      this.#enter(to, BY_USER)
    }).async
  }

  #enter(state: AVPlayerState, reason: number): void {
    if (state !== 'playing') this.#playhead.halt()
    this.#state = state
    this.#emit('stateChange', state, reason)
  }

  /** Events come after the call that caused them has returned, so a handler may call back in. */
  #emit(type: string, ...args: unknown[]): void {
    queueMicrotask(() => this.#events.emit(type, ...args))
  }

  #refusal(member: string): BusinessError {
    return new BusinessError(
      NOT_ALLOWED,
      `Operation not allowed. ${member} cannot be used in the state ${this.#state}.`,
    )
  }

  #require(member: string, states: AVPlayerState[]): void {
    if (!states.includes(this.#state)) throw this.#refusal(member)
  }

  /** Members that return nothing report their mistakes as events. */
  #accepts(member: string, schema: v.GenericSchema, value: unknown): boolean {
    if (!READY.includes(this.#state)) this.#emit('error', this.#refusal(member))
    else if (v.is(schema, value)) return true
    else this.#emit('error', parameterError(`AVPlayer.${member} cannot take ${String(value)}.`))
    return false
  }

  #load(member: string, source: Source | undefined, given: object): void {
    if (this.#state !== 'idle') return this.#emit('error', this.#refusal(member))
    if (!source)
      return this.#emit(
        'error',
        parameterError(`AVPlayer.${member} is neither an open file nor an HTTP URL.`),
      )
    this.#source = { ...source, ...given }
    this.#enter('initialized', BY_USER)
  }

  #unload(): void {
    this.#source = undefined
    this.#facts = undefined
    this.#playhead.speed = 1
    this.loop = false
  }

  #end(): void {
    this.#emit('endOfStream')
    if (!this.loop) return this.#enter('completed', BY_SYSTEM)
    this.#playhead.moveTo(0)
    this.#playhead.start()
  }

  #fail(error: BusinessError): void {
    this.#emit('error', error)
    this.#enter('error', BY_SYSTEM)
  }
}
