import type { ModuleDeclaration } from '../modules/declaration.js'
import { ConnectionControls } from './connection-controls.js'
import { NetworkControls } from './controls.js'

export default {
  controls: {
    /** The kind of connection. */
    network: ConnectionControls,
  },
  testControls: {
    /** The kind of connection, the replies that apps get, and the requests that they have sent. */
    network: NetworkControls,
  },
} satisfies ModuleDeclaration
