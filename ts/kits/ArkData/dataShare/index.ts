import * as v from 'valibot'

import { anyContext } from '../../../system/context/origin.js'
import { api, DataShareHelper } from './helper.js'
import { SilentSwitches } from './silent.js'

export * as default from './index.js'
export type { DataShareHelper } from './helper.js'

const options = v.optional(v.object({ isProxy: v.optional(v.boolean(), false) }), {})

export const createDataShareHelper = api.operation(
  'createDataShareHelper',
  [anyContext, v.string(), options],
  async (caller, _, uri, { isProxy }) => {
    const helper = new DataShareHelper(caller, isProxy)
    await helper.connect(uri)
    return helper
  },
).async

const silentSwitch = (member: string, isOn: boolean) =>
  api.operation(
    member,
    [anyContext, v.optional(v.string())],
    ({ app, device }) => void device.service(SilentSwitches).byApp.set(app, isOn),
  ).async

export const enableSilentProxy = silentSwitch('enableSilentProxy', true)
export const disableSilentProxy = silentSwitch('disableSilentProxy', false)
