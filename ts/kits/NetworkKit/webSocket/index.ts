import { currentProcess } from '../../../device/current.js'
import { WebSocket } from './web-socket.js'

export * as default from './index.js'
export type { WebSocketRequestOptions } from './handshake.js'
export type { CloseResult, ResponseHeaders } from './link.js'
export type { WebSocket } from './web-socket.js'

export function createWebSocket(): WebSocket {
  return new WebSocket(currentProcess())
}
