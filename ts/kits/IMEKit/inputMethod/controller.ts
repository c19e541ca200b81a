import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api, callable } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { Editor, Keyboard } from './service.js'

const DETACHED = 12800009
const CONNECT = 'ohos.permission.CONNECT_IME_ABILITY'

const api = new Api('InputMethodController')
const attribute = v.object({ textInputType: v.number(), enterKeyType: v.number() })
const cursor = v.object({
  left: v.number(),
  top: v.number(),
  width: v.number(),
  height: v.number(),
})
const reason = v.optional(v.number())
const EARLY_EVENTS = ['selectByRange', 'selectByMovement', 'setPreviewText', 'finishTextPreview']
const event = v.picklist([
  ...EARLY_EVENTS,
  'insertText',
  'deleteLeft',
  'deleteRight',
  'sendKeyboardStatus',
  'sendFunctionKey',
  'moveCursor',
  'handleExtendAction',
  'getLeftTextOfCursor',
  'getRightTextOfCursor',
  'getTextIndexAtCursor',
])

const keyboardOf = ({ device }: AppProcess) => device.service(Keyboard)

function requireAttached(caller: AppProcess): void {
  if (keyboardOf(caller).editor !== caller.local(Editor))
    throw new BusinessError(DETACHED, 'The input method client is detached. Call attach first.')
}

const showing = (member: string, isShown: boolean, check: (caller: AppProcess) => void) =>
  api.operation(member, [reason], (caller) => {
    check(caller)
    keyboardOf(caller).setShown(isShown)
  }).async

const requireConnect = ({ app }: AppProcess) => app.requirePermission(CONNECT)

const stop = api.operation('stopInputSession', [], (caller) => {
  keyboardOf(caller).setShown(false)
  return true
}).async

export const controller = {
  attach: api.operation(
    'attach',
    [v.boolean(), v.object({ inputAttribute: attribute }), reason],
    (caller, showKeyboard, { inputAttribute }) => {
      const editor = caller.local(Editor)
      editor.enterKeyType = inputAttribute.enterKeyType
      keyboardOf(caller).editor = editor
      if (showKeyboard) keyboardOf(caller).setShown(true)
    },
  ).async,
  detach: api.operation('detach', [], (caller) => keyboardOf(caller).detach(caller.local(Editor)))
    .async,
  showTextInput: showing('showTextInput', true, requireAttached),
  hideTextInput: showing('hideTextInput', false, requireAttached),
  showSoftKeyboard: showing('showSoftKeyboard', true, requireConnect),
  hideSoftKeyboard: showing('hideSoftKeyboard', false, requireConnect),
  stopInputSession: stop,
  stopInput: stop,
  updateAttribute: api.operation('updateAttribute', [attribute], (caller, { enterKeyType }) => {
    requireAttached(caller)
    caller.local(Editor).enterKeyType = enterKeyType
  }).async,

  // These inform the keyboard's suggestions and its place, and this keyboard has neither.
  setCallingWindow: api.operation('setCallingWindow', [v.number()], requireAttached).async,
  updateCursor: api.operation('updateCursor', [cursor], requireAttached).async,
  changeSelection: api.operation(
    'changeSelection',
    [v.string(), v.number(), v.number()],
    requireAttached,
  ).async,
  discardTypingText: api.operation('discardTypingText', [], requireAttached).async,

  on: api.operation(
    'on',
    [event, callable<(...args: unknown[]) => unknown>()],
    (caller, type, callback) => {
      if (!EARLY_EVENTS.includes(type)) requireAttached(caller)
      caller.local(Editor).on(type, callback)
    },
  ).sync,
  off: api.operation('off', [event, v.nullish(v.function())], (caller, type, callback) =>
    caller.local(Editor).off(type, callback),
  ).sync,
}
