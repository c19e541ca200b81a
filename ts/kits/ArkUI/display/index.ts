import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { DPI_PER_DENSITY } from '../../../device/model.js'
import { Api, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { noRect } from '../../../system/windows/geometry.js'
import { WindowManager } from '../../../system/windows/manager.js'

export * as default from './index.js'

export enum Orientation {
  PORTRAIT,
  LANDSCAPE,
  PORTRAIT_INVERTED,
  LANDSCAPE_INVERTED,
}

export enum DisplayState {
  STATE_UNKNOWN,
  STATE_OFF,
  STATE_ON,
  STATE_DOZE,
  STATE_DOZE_SUSPEND,
  STATE_VR,
  STATE_ON_SUSPEND,
}

export enum FoldStatus {
  FOLD_STATUS_UNKNOWN,
  FOLD_STATUS_EXPANDED,
  FOLD_STATUS_FOLDED,
  FOLD_STATUS_HALF_FOLDED,
}

export enum FoldDisplayMode {
  FOLD_DISPLAY_MODE_UNKNOWN,
  FOLD_DISPLAY_MODE_FULL,
  FOLD_DISPLAY_MODE_MAIN,
  FOLD_DISPLAY_MODE_SUB,
  FOLD_DISPLAY_MODE_COORDINATION,
}

export type Display = ReturnType<typeof displayOf>

const NO_SUCH_DISPLAY = 1400003

const api = new Api('display', { noError: 'code 0' })
const eventType = v.picklist([
  'add',
  'remove',
  'change',
  'foldStatusChange',
  'foldAngleChange',
  'foldDisplayModeChange',
  'captureStatusChange',
])

function displayOf({ device }: AppProcess) {
  const { screen, isRotated } = device.service(WindowManager)
  const { width, height, density } = screen
  const dpi = density * DPI_PER_DENSITY
  const noCutout = () => ({
    boundingRects: [],
    waterfallDisplayAreaRects: { left: noRect(), right: noRect(), top: noRect(), bottom: noRect() },
  })
  const display = {
    id: 0,
    name: 'Built-in Screen',
    alive: true,
    state: DisplayState.STATE_ON,
    refreshRate: 60,
    rotation: Number(isRotated),
    width,
    height,
    availableWidth: width,
    availableHeight: height,
    orientation: width > height ? Orientation.LANDSCAPE : Orientation.PORTRAIT,
    densityDPI: dpi,
    xDPI: dpi,
    yDPI: dpi,
    densityPixels: density,
    scaledDensity: density,
    colorSpaces: [] as number[],
    hdrFormats: [] as number[],
    getCutoutInfo: api.operation('getCutoutInfo', [], noCutout).async,
    getAvailableArea: api.operation('getAvailableArea', [], () => ({
      left: 0,
      top: 0,
      width,
      height,
    })).async,
  }
  return complete(display, '@ohos.display#display.Display')
}

class DisplayEvents extends Subscriptions<Record<string, [number]>> {
  constructor(process: AppProcess) {
    super(process)
    process.onExit(process.device.service(WindowManager).rotated.add(() => this.emit('change', 0)))
  }
}

export const { sync: getDefaultDisplaySync, async: getDefaultDisplay } = api.operation(
  'getDefaultDisplay',
  [],
  displayOf,
)
export const getPrimaryDisplaySync = getDefaultDisplaySync
export const getAllDisplays = api.operation('getAllDisplays', [], (caller) => [
  displayOf(caller),
]).async
export const getAllDisplay = getAllDisplays

export const getDisplayByIdSync = api.operation(
  'getDisplayByIdSync',
  [v.number()],
  (caller, id) => {
    if (id !== 0) throw new BusinessError(NO_SUCH_DISPLAY, `There is no display ${id}.`)
    return displayOf(caller)
  },
).sync

export const on = api.operation(
  'on',
  [eventType, callable<(id: number) => void>()],
  (caller, type, callback) => caller.local(DisplayEvents).on(type, callback),
).sync
export const off = api.operation(
  'off',
  [eventType, v.optional(callable())],
  (caller, type, callback) => caller.local(DisplayEvents).off(type, callback),
).sync

export const isFoldable = (): boolean => false
export const isCaptured = (): boolean => false
export const getFoldStatus = (): FoldStatus => FoldStatus.FOLD_STATUS_UNKNOWN
export const getFoldDisplayMode = (): FoldDisplayMode => FoldDisplayMode.FOLD_DISPLAY_MODE_UNKNOWN
