import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export { SegmentButton, SegmentButtonItemOptionsArray, SegmentButtonOptions } from './index.js'

export default { names: ['@ohos.arkui.advanced.SegmentButton'] } satisfies ModuleDeclaration
