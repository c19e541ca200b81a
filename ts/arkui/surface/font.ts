import * as v from 'valibot'

import { Api } from '../../device/operation.js'
import { completeClass } from '../../device/stand-ins.js'

const api = new Api('font')
const fontOptions = v.object({ familyName: v.unknown(), familySrc: v.unknown() })

export class Font {
  /** No text is drawn, so a font changes nothing. */
  registerFont = api.operation('registerFont', [fontOptions], () => undefined).sync
}

completeClass(Font, '@ohos.arkui.UIContext#Font')
