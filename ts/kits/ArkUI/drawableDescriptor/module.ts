import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export {
  DrawableDescriptor,
  LayeredDrawableDescriptor,
  PixelMapDrawableDescriptor,
} from './index.js'

export default { names: ['@ohos.arkui.drawableDescriptor'] } satisfies ModuleDeclaration
