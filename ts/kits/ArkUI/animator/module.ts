import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export {
  Animator,
  type AnimatorOptions,
  type AnimatorResult,
  SimpleAnimatorOptions,
} from './index.js'

export default { names: ['@ohos.animator'] } satisfies ModuleDeclaration
