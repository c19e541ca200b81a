import * as v from 'valibot'

import { encodePcm } from '../../../audio/index.js'
import { BusinessError } from '../../../device/business-error.js'
import { Api, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import type { Timer } from '../../../timers/clock.js'
import { AudioChannel, AudioSampleFormat, AudioSamplingRate, AudioState } from './enums.js'
import { Microphone } from './microphone.js'

const ILLEGAL_STATE = 6800103
const PERIOD_MS = 20
const PCM_FORMATS = ['u8', 's16', 's24', 's32', 'f32'] as const

export const streamInfo = v.looseObject({
  samplingRate: v.enum(AudioSamplingRate),
  channels: v.enum(AudioChannel),
  sampleFormat: v.enum(AudioSampleFormat),
})

const api = new Api('AudioCapturer')

export class AudioCapturer {
  readonly #events: Subscriptions<{ readData: [ArrayBuffer] }>
  #state = AudioState.STATE_PREPARED
  #timer: Timer | undefined

  constructor(
    private readonly owner: AppProcess,
    private readonly info: v.InferOutput<typeof streamInfo>,
  ) {
    this.#events = new Subscriptions(owner)
  }

  get state(): AudioState {
    return this.#state
  }

  readonly on = api.operation(
    'on',
    [v.literal('readData'), callable<(data: ArrayBuffer) => void>()],
    (_, type, callback) => this.#events.on(type, callback),
  ).sync

  readonly start = api.operation('start', [], ({ device }) => {
    if (![AudioState.STATE_PREPARED, AudioState.STATE_STOPPED].includes(this.#state)) {
      throw new BusinessError(ILLEGAL_STATE, 'The capturer is running or released.')
    }
    this.#state = AudioState.STATE_RUNNING
    this.#capture(device.service(Microphone).hear(this.info.samplingRate, this.info.channels))
  }).async

  readonly stop = api.operation('stop', [], () => this.#halt(AudioState.STATE_STOPPED)).async

  readonly release = api.operation('release', [], () => this.#halt(AudioState.STATE_RELEASED)).async

  #halt(state: AudioState): void {
    this.#timer?.cancel()
    this.#state = state
  }

  #capture(sound: Float32Array): void {
    const { samplingRate, channels, sampleFormat } = this.info
    this.#timer = this.owner.after(PERIOD_MS, () => {
      const period = new Float32Array(((samplingRate * PERIOD_MS) / 1000) * channels)
      period.set(sound.subarray(0, period.length))
      this.#capture(sound.subarray(period.length))
      this.#events.emit(
        'readData',
        new Uint8Array(encodePcm(period, PCM_FORMATS[sampleFormat])).buffer,
      )
    })
  }
}
