import type { App } from '../../../device/app.js'
import { BusinessError, NOT_SYSTEM_APP } from '../../../device/business-error.js'
import { type Component, UI_ABILITY } from '../../../device/manifest.js'
import { BackgroundMode } from './enums.js'

const VERIFICATION_FAILED = 9800005

/** Each mode by its name in module.json5, with what its notification says is going on. */
const MODES = {
  dataTransfer: [BackgroundMode.DATA_TRANSFER, 'transferring data'],
  audioPlayback: [BackgroundMode.AUDIO_PLAYBACK, 'playing audio'],
  audioRecording: [BackgroundMode.AUDIO_RECORDING, 'recording'],
  location: [BackgroundMode.LOCATION, 'using your location'],
  bluetoothInteraction: [BackgroundMode.BLUETOOTH_INTERACTION, 'using Bluetooth'],
  multiDeviceConnection: [BackgroundMode.MULTI_DEVICE_CONNECTION, 'connected to other devices'],
  wifiInteraction: [BackgroundMode.WIFI_INTERACTION, 'using Wi-Fi'],
  voip: [BackgroundMode.VOIP, 'in a call'],
  taskKeeping: [BackgroundMode.TASK_KEEPING, 'computing'],
} as const

export type ModeName = keyof typeof MODES
export const MODE_NAMES = Object.keys(MODES) as ModeName[]

export function nameOf(mode: BackgroundMode): ModeName {
  return MODE_NAMES.find((name) => MODES[name][0] === mode) as ModeName
}

export function describe(modes: readonly ModeName[]): string {
  return `In the background: ${modes.map((name) => MODES[name][1]).join(', ')}`
}

export function verificationFailed(reason: string): BusinessError {
  return new BusinessError(VERIFICATION_FAILED, `Continuous task verification failed. ${reason}`)
}

/** Refuses modes that the ability has not declared. With no ability, any of the app's will do. */
export function checkModes(
  app: App,
  ability: Component | undefined,
  modes: readonly ModeName[],
): void {
  if (modes.includes('wifiInteraction') && !app.isSystem) {
    throw new BusinessError(NOT_SYSTEM_APP, 'Not a system app. wifiInteraction is for system apps.')
  }
  const { policies, deviceType } = app.device
  if (!policies.enforcesStartRules) return
  if (modes.includes('taskKeeping') && deviceType !== '2in1')
    throw verificationFailed('taskKeeping is for a 2in1 device.')
  const abilities = ability ? [ability] : app.components.filter(({ type }) => type === UI_ABILITY)
  if (abilities.length === 0) return
  const declared = abilities.flatMap(({ declaration }) => declaration.backgroundModes)
  const missing = modes.find((mode) => !declared.includes(mode))
  if (missing) throw verificationFailed(`The ability's backgroundModes do not list ${missing}.`)
}
