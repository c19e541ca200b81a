import * as v from 'valibot'

import { callable, type Callback } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { complete } from '../../../device/stand-ins.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { audioApi } from './api.js'
import { AudioScene, DeviceFlag } from './enums.js'
import { capturerInfo, eventName, memberOf } from './options.js'
import { CaptureStreams, inputDevices, type AudioCapturerChangeInfoArray } from './streams.js'

/** One process's subscriptions to the system's list of capturers. */
class StreamWatch extends Subscriptions<{ audioCapturerChange: [AudioCapturerChangeInfoArray] }> {
  constructor(owner: AppProcess) {
    super(owner)
    const streams = owner.device.service(CaptureStreams)
    owner.onExit(streams.changed.add(() => this.emit('audioCapturerChange', streams.list())))
  }
}

function streamManager() {
  const api = audioApi('AudioStreamManager')
  const event = eventName(['audioCapturerChange', 'audioRendererChange'])
  const listener = callable<Callback<AudioCapturerChangeInfoArray>>()
  const built = (type: v.InferOutput<typeof event>) =>
    type === 'audioCapturerChange' ? type : notBuilt(`audio.AudioStreamManager's ${type}`)
  const capturers = api.operation('getCurrentAudioCapturerInfoArray', [], ({ device }) =>
    device.service(CaptureStreams).list(),
  )
  const manager = {
    getCurrentAudioCapturerInfoArray: capturers.async,
    getCurrentAudioCapturerInfoArraySync: capturers.sync,
    // Capturers share the microphone, so there is always room for another.
    isRecordingAvailable: api.operation('isRecordingAvailable', [capturerInfo], () => true).sync,
    on: api.operation('on', [event, listener], (caller, type, callback) =>
      caller.local(StreamWatch).on(built(type), callback),
    ).sync,
    off: api.operation('off', [event, v.nullish(listener)], (caller, type, callback) =>
      caller.local(StreamWatch).off(built(type), callback),
    ).sync,
  }
  return complete(manager, '@ohos.multimedia.audio#audio.AudioStreamManager')
}

function routingManager() {
  const api = audioApi('AudioRoutingManager')
  const devices = api.operation('getDevices', [memberOf<DeviceFlag>(DeviceFlag)], (_, flag) =>
    flag === DeviceFlag.INPUT_DEVICES_FLAG ? inputDevices() : notBuilt('audio output devices'),
  )
  const input = api.operation(
    'getPreferredInputDeviceForCapturerInfo',
    [capturerInfo],
    inputDevices,
  )
  const manager = {
    getDevices: devices.async,
    getDevicesSync: devices.sync,
    getPreferredInputDeviceForCapturerInfo: input.async,
    getPreferredInputDeviceForCapturerInfoSync: input.sync,
  }
  return complete(manager, '@ohos.multimedia.audio#audio.AudioRoutingManager')
}

function audioManager() {
  const api = audioApi('AudioManager')
  const scene = api.operation('getAudioScene', [], (): AudioScene => AudioScene.AUDIO_SCENE_DEFAULT)
  const manager = {
    getAudioScene: scene.async,
    getAudioSceneSync: scene.sync,
    getDevices: routingManager().getDevices,
    getStreamManager: streamManager,
    getRoutingManager: routingManager,
  }
  return complete(manager, '@ohos.multimedia.audio#audio.AudioManager')
}

export type AudioManager = ReturnType<typeof audioManager>
export type AudioStreamManager = ReturnType<typeof streamManager>
export type AudioRoutingManager = ReturnType<typeof routingManager>

export function getAudioManager(): AudioManager {
  return audioManager()
}
