import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export {
  AlertDialog,
  ConfirmDialog,
  CustomContentDialog,
  LoadingDialog,
  SelectDialog,
  TipsDialog,
} from './index.js'

export default { names: ['@ohos.arkui.advanced.Dialog'] } satisfies ModuleDeclaration
