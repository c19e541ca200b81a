import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export {
  AdvancedDialogV2Button,
  AlertDialogV2,
  ConfirmDialogV2,
  CustomContentDialogV2,
  LoadingDialogV2,
  SelectDialogV2,
  TipsDialogV2,
} from './index.js'

export default { names: ['@ohos.arkui.advanced.DialogV2'] } satisfies ModuleDeclaration
