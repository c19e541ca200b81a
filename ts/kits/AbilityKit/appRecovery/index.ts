// These settings say what to do once a crash has ended the process. Here a crash is reported to the
// test and ends nothing, so they are only checked.

import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { want } from '../../../system/wants/schema.js'

export * as default from './index.js'

const api = new Api('appRecovery')
const flags = v.optional(v.number())

export const enableAppRecovery = api.operation(
  'enableAppRecovery',
  [flags, flags, flags],
  () => undefined,
).sync

export const setRestartWant = api.operation('setRestartWant', [want], () => undefined).sync
