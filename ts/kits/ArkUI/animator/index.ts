export {
  Animator,
  Animator as default,
  type AnimatorResult,
} from '../../../arkui/animators/animator.js'
export { type AnimatorOptions, SimpleAnimatorOptions } from '../../../arkui/animators/options.js'
