import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export {
  CapsuleSegmentButtonV2,
  MultiCapsuleSegmentButtonV2,
  SegmentButtonV2Item,
  SegmentButtonV2Items,
  TabSegmentButtonV2,
} from './index.js'

export default { names: ['@ohos.arkui.advanced.SegmentButtonV2'] } satisfies ModuleDeclaration
