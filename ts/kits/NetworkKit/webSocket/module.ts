import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { WebSocketControls } from './controls.js'

export * as webSocket from './index.js'

export default {
  names: ['@ohos.net.webSocket'],
  testControls: {
    /** The WebSocket servers that a test stands in for. */
    webSockets: WebSocketControls,
  },
} satisfies ModuleDeclaration
