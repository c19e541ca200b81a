export { PromptAction } from '../../../arkui/dialogs.js'
export { Font } from '../../../arkui/font.js'
export { Router } from '../../../arkui/navigation/router.js'
export { UIContext } from '../../../arkui/ui-context.js'
