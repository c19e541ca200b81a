import { setImmediate as nextTurn } from 'node:timers/promises'

import * as v from 'valibot'

import { encodePcm, type SampleFormat } from '../../../audio/index.js'
import { BusinessError } from '../../../device/business-error.js'
import { callable, type Callback } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { integer } from '../../../util/validate.js'
import { audioApi } from './api.js'
import { AudioChannelLayout } from './channel-layout.js'
import {
  AudioErrors,
  AudioState,
  type InterruptForceType,
  type InterruptHint,
  type InterruptType,
} from './enums.js'
import { Microphone } from '../../../system/microphone/microphone.js'
import { eventName, type AudioCapturerOptions, type AudioStreamInfo } from './options.js'
import { PERIOD_MS } from '../../../system/microphone/pickup.js'
import { ReadBuffer } from './read-buffer.js'
import {
  CaptureStreams,
  describeStream,
  inputDevices,
  type AudioCapturerChangeInfo,
  type AudioDeviceDescriptors,
} from './streams.js'

export const MICROPHONE_PERMISSION = 'ohos.permission.MICROPHONE'

const { STATE_PREPARED, STATE_RUNNING, STATE_STOPPED, STATE_RELEASED } = AudioState
const MAX_READ_BYTES = 2 ** 28
const UNREAD_SECONDS = 1

/** In the order of `AudioSampleFormat`. */
const ENCODINGS: { format: SampleFormat; bytes: number }[] = [
  { format: 'u8', bytes: 1 },
  { format: 's16', bytes: 2 },
  { format: 's24', bytes: 3 },
  { format: 's32', bytes: 4 },
  { format: 'f32', bytes: 4 },
]

export interface InterruptEvent {
  eventType: InterruptType
  forceType: InterruptForceType
  hintType: InterruptHint
}

export interface AudioTimestampInfo {
  readonly framePos: number
  /** Nanoseconds since the epoch. */
  readonly timestamp: number
}

interface Events {
  readData: [ArrayBuffer]
  stateChange: [AudioState]
  markReach: [number]
  periodReach: [number]
  audioCapturerChange: [AudioCapturerChangeInfo]
  audioInterrupt: [InterruptEvent]
  inputDeviceChange: [AudioDeviceDescriptors]
}

type PositionEvent = 'markReach' | 'periodReach'

const api = audioApi('AudioCapturer')
const listener = callable<(data: unknown) => void>()
const frameCount = integer(1, Number.MAX_SAFE_INTEGER)
const event = eventName<keyof Events>([
  'readData',
  'stateChange',
  'markReach',
  'periodReach',
  'audioCapturerChange',
  'audioInterrupt',
  'inputDeviceChange',
])

export class AudioCapturer {
  readonly #owner: AppProcess
  readonly #options: AudioCapturerOptions
  readonly #format: SampleFormat
  readonly #frameSize: number
  readonly #streamId: number
  readonly #events: Subscriptions<Events>
  readonly #unread: ReadBuffer
  readonly #forgetExit: () => void
  #state = STATE_PREPARED
  #listening: { close(): void } | undefined
  #framePos = 0
  #capturedAt: number
  #mark: number | undefined
  #period: { frames: number; counted: number } | undefined

  /** @internal */
  constructor(owner: AppProcess, options: AudioCapturerOptions) {
    const { samplingRate, channels, sampleFormat } = options.streamInfo
    const { format, bytes } = ENCODINGS[sampleFormat]!
    this.#owner = owner
    this.#options = options
    this.#format = format
    this.#frameSize = bytes * channels
    this.#events = new Subscriptions(owner)
    this.#unread = new ReadBuffer(UNREAD_SECONDS * samplingRate * this.#frameSize, this.#frameSize)
    this.#capturedAt = owner.device.clock.now()
    this.#streamId = this.#streams.open(options.capturerInfo)
    this.#forgetExit = owner.onExit(() => this.#enter(STATE_RELEASED))
  }

  get state(): AudioState {
    return this.#state
  }

  readonly start = this.#transition('start', [STATE_PREPARED, STATE_STOPPED], () => {
    const { app, device } = this.#owner
    const { samplingRate: sampleRate, channels } = this.#options.streamInfo
    app.requirePermission(MICROPHONE_PERMISSION)
    this.#capturedAt = device.clock.now()
    this.#listening = device
      .service(Microphone)
      .listen(this.#owner, { sampleRate, channels }, (samples) => this.#capture(samples))
    this.#enter(STATE_RUNNING)
  })

  readonly stop = this.#transition('stop', [STATE_RUNNING], () => {
    this.#halt()
    this.#enter(STATE_STOPPED)
  })

  readonly release = this.#transition(
    'release',
    [STATE_PREPARED, STATE_RUNNING, STATE_STOPPED],
    () => {
      this.#halt()
      this.#forgetExit()
      this.#enter(STATE_RELEASED)
    },
  )

  readonly read = api.operation(
    'read',
    [integer(1, MAX_READ_BYTES), v.boolean()],
    async (_, size, isBlocking) => {
      // A loop of reads that never wait must still let the timers run.
      await (isBlocking ? Promise.resolve() : nextTurn())
      this.#require('read', [STATE_RUNNING])
      return isBlocking ? this.#unread.read(size) : this.#unread.readAvailable(size)
    },
  ).async

  readonly getBufferSize = this.#asyncForm(() => this.getBufferSizeSync())
  readonly getCapturerInfo = this.#asyncForm(() => this.getCapturerInfoSync())
  readonly getStreamInfo = this.#asyncForm(() => this.getStreamInfoSync())
  readonly getAudioStreamId = this.#asyncForm(() => this.getAudioStreamIdSync())
  readonly getAudioTime = this.#asyncForm(() => this.getAudioTimeSync())
  readonly getAudioTimestampInfo = this.#asyncForm(() => this.getAudioTimestampInfoSync())
  readonly getOverflowCount = this.#asyncForm(() => this.getOverflowCountSync())

  /** Nothing interrupts a capturer here, so either choice behaves the same. */
  readonly setWillMuteWhenInterrupted = api.operation(
    'setWillMuteWhenInterrupted',
    [v.boolean()],
    () => this.#require('setWillMuteWhenInterrupted', [STATE_PREPARED, STATE_STOPPED]),
  ).async

  getBufferSizeSync(): number {
    return Math.ceil((this.#options.streamInfo.samplingRate * PERIOD_MS) / 1000) * this.#frameSize
  }

  getCapturerInfoSync(): AudioCapturerOptions['capturerInfo'] {
    return { ...this.#options.capturerInfo }
  }

  getStreamInfoSync(): AudioStreamInfo {
    const { channelLayout = AudioChannelLayout.CH_LAYOUT_UNKNOWN } = this.#options.streamInfo
    return { ...this.#options.streamInfo, channelLayout }
  }

  getAudioStreamIdSync(): number {
    return this.#streamId
  }

  getAudioTimeSync(): number {
    return this.#capturedAt * 1e6
  }

  getAudioTimestampInfoSync(): AudioTimestampInfo {
    this.#require('getAudioTimestampInfo', [STATE_RUNNING])
    return { framePos: this.#framePos, timestamp: this.getAudioTimeSync() }
  }

  getOverflowCountSync(): number {
    return this.#unread.overflows
  }

  getCurrentInputDevices(): AudioDeviceDescriptors {
    return inputDevices()
  }

  getCurrentAudioCapturerChangeInfo(): AudioCapturerChangeInfo {
    return describeStream(this.#streamId, this.#options.capturerInfo)
  }

  on(type: PositionEvent, frame: number, callback: Callback<number>): void
  on<Type extends Exclude<keyof Events, PositionEvent>>(
    type: Type,
    callback: Callback<Events[Type][0]>,
  ): void
  on(...args: unknown[]): void {
    const [type] = api.parse('on', [event], args)
    if (type !== 'markReach' && type !== 'periodReach') {
      return this.#events.on(type, api.parse('on', [event, listener], args)[1])
    }
    const [, frames, callback] = api.parse('on', [event, frameCount, listener], args)
    if (type === 'markReach') this.#mark = frames
    else this.#period = { frames, counted: 0 }
    // A capturer has one mark and one period, so a new one replaces the old.
    this.#events.off(type)
    this.#events.on(type, callback)
  }

  off<Type extends keyof Events>(type: Type, callback?: Callback<Events[Type][0]>): void {
    this.#events.off(...api.parse('off', [event, v.nullish(listener)], [type, callback]))
  }

  get #streams(): CaptureStreams {
    return this.#owner.device.service(CaptureStreams)
  }

  #asyncForm<Result>(get: () => Result) {
    return api.operation('get', [], get).async
  }

  /** As on a phone, the state changes after the call returns, and in the order of the calls. */
  #transition(member: string, from: AudioState[], change: () => void) {
    return api.operation(member, [], async () => {
      await Promise.resolve()
      this.#require(member, from)
      change()
    }).async
  }

  #require(member: string, states: AudioState[]): void {
    if (states.includes(this.#state)) return
    const message = `AudioCapturer.${member} is not allowed in ${AudioState[this.#state]}.`
    throw new BusinessError(AudioErrors.ERROR_ILLEGAL_STATE, message)
  }

  #enter(state: AudioState): void {
    this.#state = state
    if (state === STATE_RELEASED) this.#streams.remove(this.#streamId)
    else this.#streams.changed.emit()
    this.#events.emit('stateChange', state)
    this.#events.emit('audioCapturerChange', this.getCurrentAudioCapturerChangeInfo())
  }

  #halt(): void {
    this.#listening?.close()
    this.#unread.end()
  }

  #capture(samples: Float32Array): void {
    const frames = samples.length / this.#options.streamInfo.channels
    this.#framePos += frames
    this.#capturedAt = this.#owner.device.clock.now()
    const bytes = encodePcm(samples, this.#format)
    const isPushed = this.#events.has('readData')
    if (!isPushed || this.#unread.isAwaited) this.#unread.write(new Uint8Array(bytes))
    if (isPushed) this.#events.emit('readData', new Uint8Array(bytes).buffer)
    this.#reportPosition(frames)
  }

  #reportPosition(newFrames: number): void {
    const mark = this.#mark
    if (mark !== undefined && this.#framePos >= mark) {
      this.#mark = undefined
      this.#events.emit('markReach', mark)
    }
    const period = this.#period
    if (period && (period.counted += newFrames) >= period.frames) {
      period.counted %= period.frames
      this.#events.emit('periodReach', period.frames)
    }
  }
}

complete(AudioCapturer.prototype, '@ohos.multimedia.audio#audio.AudioCapturer')
