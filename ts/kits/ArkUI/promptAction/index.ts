import { currentSurface } from '../../../arkui/surface/surfaces.js'
import { forwardTo } from '../../../util/forward.js'

export * as default from './index.js'
export {
  CommonController,
  CommonState,
  DialogController,
  LevelOrder,
} from '../../../arkui/overlays/dialog-controller.js'

export enum ToastShowMode {
  DEFAULT,
  TOP_MOST,
}

export const {
  showToast,
  openToast,
  closeToast,
  showDialog,
  showActionMenu,
  openCustomDialog,
  closeCustomDialog,
} = forwardTo(() => currentSurface().uiContext.getPromptAction())
