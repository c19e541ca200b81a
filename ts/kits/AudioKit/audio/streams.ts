import { complete } from '../../../device/stand-ins.js'
import { Listeners } from '../../../util/listeners.js'
import { AudioEncodingType, DeviceRole, DeviceType } from './enums.js'
import type { AudioCapturerInfo } from './options.js'

const FIRST_STREAM_ID = 100_000

export interface AudioDeviceDescriptor {
  readonly deviceRole: DeviceRole
  readonly deviceType: DeviceType
  readonly id: number
  readonly name: string
  readonly address: string
  readonly displayName: string
  readonly sampleRates: number[]
  readonly channelCounts: number[]
  readonly channelMasks: number[]
  readonly encodingTypes?: AudioEncodingType[]
}

export type AudioDeviceDescriptors = AudioDeviceDescriptor[]

export interface AudioCapturerChangeInfo {
  readonly streamId: number
  readonly capturerInfo: AudioCapturerInfo
  readonly deviceDescriptors: AudioDeviceDescriptors
  readonly muted?: boolean
}

export type AudioCapturerChangeInfoArray = AudioCapturerChangeInfo[]

/** The device has one input, its built-in microphone. */
export function inputDevices(): AudioDeviceDescriptors {
  const microphone = {
    deviceRole: DeviceRole.INPUT_DEVICE,
    deviceType: DeviceType.MIC,
    id: 1,
    name: 'Microphone',
    address: '',
    displayName: 'Microphone',
    sampleRates: [48_000],
    channelCounts: [2],
    channelMasks: [0],
    encodingTypes: [AudioEncodingType.ENCODING_TYPE_RAW],
  }
  return [complete(microphone, '@ohos.multimedia.audio#audio.AudioDeviceDescriptor')]
}

export function describeStream(streamId: number, info: AudioCapturerInfo): AudioCapturerChangeInfo {
  return { streamId, capturerInfo: { ...info }, deviceDescriptors: inputDevices(), muted: false }
}

/** The system's record of the capturers that are not yet released, in all apps. */
export class CaptureStreams {
  readonly changed = new Listeners()
  readonly #open = new Map<number, AudioCapturerInfo>()
  #nextId = FIRST_STREAM_ID

  open(info: AudioCapturerInfo): number {
    const id = this.#nextId++
    this.#open.set(id, info)
    this.changed.emit()
    return id
  }

  remove(id: number): void {
    this.#open.delete(id)
    this.changed.emit()
  }

  list(): AudioCapturerChangeInfoArray {
    return [...this.#open].map(([id, info]) => describeStream(id, info))
  }
}
