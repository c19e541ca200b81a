import { currentSurface } from '../../../arkui/surface/surfaces.js'
import { forwardTo } from '../../../util/forward.js'

export * as default from './index.js'
export { RouterMode, type RouterState } from '../../../arkui/navigation/router.js'

export interface RouterOptions {
  url: string
  params?: object
}

export const {
  pushUrl,
  replaceUrl,
  pushNamedRoute,
  replaceNamedRoute,
  push,
  replace,
  back,
  clear,
  getLength,
  getParams,
  getState,
  getStateByIndex,
  getStateByUrl,
  showAlertBeforeBackPage,
  hideAlertBeforeBackPage,
} = forwardTo(() => currentSurface().router)
