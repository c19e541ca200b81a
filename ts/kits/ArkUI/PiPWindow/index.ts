import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, callable, reference } from '../../../device/operation.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { complete } from '../../../device/stand-ins.js'
import { anyContext, type BaseContext, ORIGIN } from '../../../system/context/origin.js'
import { Pane } from '../../../system/windows/pane.js'

export * as default from './index.js'

export enum PiPTemplateType {
  VIDEO_PLAY,
  VIDEO_CALL,
  VIDEO_MEETING,
  VIDEO_LIVE,
}

export enum PiPState {
  ABOUT_TO_START = 1,
  STARTED,
  ABOUT_TO_STOP,
  STOPPED,
  ABOUT_TO_RESTORE,
  ERROR,
}

export enum VideoPlayControlGroup {
  VIDEO_PREVIOUS_NEXT = 101,
  FAST_FORWARD_BACKWARD,
}

export enum VideoCallControlGroup {
  MICROPHONE_SWITCH = 201,
  HANG_UP_BUTTON,
  CAMERA_SWITCH,
  MUTE_SWITCH,
}

export enum VideoMeetingControlGroup {
  HANG_UP_BUTTON = 301,
  CAMERA_SWITCH,
  MUTE_SWITCH,
  MICROPHONE_SWITCH,
}

export enum VideoLiveControlGroup {
  VIDEO_PLAY_PAUSE = 401,
  MUTE_SWITCH,
}

export enum PiPControlType {
  VIDEO_PLAY_PAUSE,
  VIDEO_PREVIOUS,
  VIDEO_NEXT,
  FAST_FORWARD,
  FAST_BACKWARD,
  HANG_UP_BUTTON,
  MICROPHONE_SWITCH,
  CAMERA_SWITCH,
  MUTE_SWITCH,
}

export const PiPControlStatus = { PLAY: 1, PAUSE: 0, OPEN: 1, CLOSE: 0 } as const

const CANNOT_START = 1300013
const REPEATED = 1300015
const NOT_STARTED = 1300012

const api = new Api('PiPWindow')
const side = v.pipe(v.number(), v.gtValue(0))
const eventType = v.picklist([
  'stateChange',
  'controlPanelActionEvent',
  'controlEvent',
  'pipWindowSizeChange',
])
const configuration = v.looseObject({
  context: anyContext,
  componentController: reference<object>(),
  contentWidth: v.optional(side, 16),
  contentHeight: v.optional(side, 9),
})

export class PiPController {
  readonly #context: BaseContext
  readonly #events: Subscriptions<Record<string, unknown[]>>
  #ratio: number
  #startsByItself = false
  #pane: Pane | undefined

  /** @internal */
  constructor(context: BaseContext, ratio: number) {
    const { process, lifetime } = context[ORIGIN]
    this.#context = context
    this.#ratio = ratio
    this.#events = new Subscriptions(process)
    lifetime.onEnd(
      process.app.foregroundChanged.add((isForeground) => {
        if (!isForeground && this.#startsByItself && !this.#pane) this.#start()
      }),
    )
  }

  startPiP = api.operation('startPiP', [], ({ app }) => {
    if (this.#pane) throw new BusinessError(REPEATED, 'Repeated PiP operation.')
    if (!app.isForeground)
      throw new BusinessError(
        CANNOT_START,
        'Failed to create the PiP window. The app is in the background.',
      )
    this.#start()
  }).async

  stopPiP = api.operation('stopPiP', [], () => this.#started().destroy()).async
  setAutoStartEnabled = api.operation('setAutoStartEnabled', [v.boolean()], (_, isEnabled) => {
    this.#startsByItself = isEnabled
  }).sync

  updateContentSize = api.operation('updateContentSize', [side, side], (_, width, height) => {
    this.#ratio = width / height
    if (this.#pane) this.#events.emit('pipWindowSizeChange', this.#fit(this.#pane))
  }).sync

  getPiPWindowInfo = api.operation('getPiPWindowInfo', [], () => ({
    windowId: this.#started().id,
    size: this.#fit(this.#started()),
  })).async
  on = api.operation(
    'on',
    [eventType, callable<(...args: never[]) => void>()],
    (_, type, callback) => this.#events.on(type, callback as (...args: unknown[]) => void),
  ).sync
  off = api.operation('off', [eventType, v.optional(callable())], (_, type, callback) =>
    this.#events.off(type, callback),
  ).sync

  #started(): Pane {
    if (this.#pane) return this.#pane
    throw new BusinessError(NOT_STARTED, 'The PiP window state is abnormal. It has not started.')
  }

  #start(): void {
    const origin = this.#context[ORIGIN]
    const report = (state: PiPState) => this.#events.emit('stateChange', state, '')
    const pane = (this.#pane = new Pane(origin.process, {
      kind: 'pip',
      name: 'pip_window',
      origin,
      context: () => this.#context,
    }))
    report(PiPState.ABOUT_TO_START)
    this.#fit(pane)
    pane.show(false)
    pane.destroyed.add(() => {
      this.#pane = undefined
      report(PiPState.ABOUT_TO_STOP)
      report(PiPState.STOPPED)
    })
    report(PiPState.STARTED)
  }

  #fit(pane: Pane) {
    const width = Math.round(pane.manager.screen.width / 2)
    const height = Math.round(width / this.#ratio)
    pane.place({ left: width, top: pane.insets.status, width, height })
    return { width, height, scale: 1 }
  }
}

export const isPiPEnabled = (): boolean => true

export const create = api.operation(
  'create',
  [configuration],
  (_, { context, contentWidth, contentHeight }) =>
    new PiPController(context, contentWidth / contentHeight),
).async

complete(PiPController.prototype, '@ohos.PiPWindow#PiPWindow.PiPController')
