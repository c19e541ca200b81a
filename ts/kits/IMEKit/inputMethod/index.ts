import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { controller } from './controller.js'

export * as default from './index.js'
export { KeyboardStatus } from './service.js'

export const MAX_TYPE_NUM = 128

export interface InputMethodProperty {
  name: string
  id: string
  packageName: string
  methodId: string
}

const api = new Api('InputMethodSetting')

/** A device has one input method, its own. */
export function getCurrentInputMethod(): InputMethodProperty {
  const [name, id] = ['ohkits.keyboard', 'Keyboard']
  return { name, id, packageName: name, methodId: id }
}

export const getDefaultInputMethod = getCurrentInputMethod

const all = api.operation('getAllInputMethods', [], () => [getCurrentInputMethod()])
const some = api.operation('getInputMethods', [v.boolean()], (_, isEnabled) =>
  isEnabled ? [getCurrentInputMethod()] : [],
)
const imeChange = v.literal('imeChange')

const setting = {
  getAllInputMethods: all.async,
  getAllInputMethodsSync: all.sync,
  listInputMethod: all.async,
  getInputMethods: some.async,
  getInputMethodsSync: some.sync,
  // With one input method, there is never a change to report.
  on: api.operation('on', [imeChange, v.function()], () => undefined).sync,
  off: api.operation('off', [imeChange, v.nullish(v.function())], () => undefined).sync,
}

export type InputMethodController = typeof controller
export type InputMethodSetting = typeof setting

export const getController = (): InputMethodController => controller
export const getInputMethodController = getController
export const getSetting = (): InputMethodSetting => setting
export const getInputMethodSetting = getSetting
