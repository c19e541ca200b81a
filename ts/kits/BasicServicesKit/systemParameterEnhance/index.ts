import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { deviceLocale } from '../../../device/locale.js'
import { API_VERSION } from '../../../device/model.js'
import { Api } from '../../../device/operation.js'

export * as default from './index.js'

const NOT_FOUND = 14700101

export const { async: get, sync: getSync } = new Api('systemParameterEnhance').operation(
  'get',
  [v.string(), v.optional(v.string())],
  ({ device }, key, fallback) => {
    const parameters = new Map([
      ['const.product.devicetype', device.deviceType],
      ['const.ohos.apiversion', String(API_VERSION)],
      ['persist.global.locale', deviceLocale(device).toString()],
      ['persist.time.timezone', device.timeZone],
      ['persist.sys.abilityms.move_ui_ability_to_background_api_enable', 'true'],
    ])
    const value = parameters.get(key) ?? fallback
    if (value === undefined)
      throw new BusinessError(NOT_FOUND, `System parameter not found: ${key}.`)
    return value
  },
)
