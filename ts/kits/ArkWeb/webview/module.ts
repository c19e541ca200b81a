import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { WebControls } from './controls.js'

export * as webview from './index.js'

export default {
  names: ['@ohos.web.webview'],
  testControls: {
    /** The pages in the apps' `Web` components. */
    web: WebControls,
  },
} satisfies ModuleDeclaration
