export { PromptAction } from '../../../arkui/overlays/prompt-action.js'
export { Font } from '../../../arkui/surface/font.js'
export { Router } from '../../../arkui/navigation/router.js'
export { UIContext } from '../../../arkui/surface/ui-context.js'
