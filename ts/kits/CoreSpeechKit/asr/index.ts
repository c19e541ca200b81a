export { AsrClient } from './client.js'
export { AsrIntent } from './intent.js'
export { AsrError, type AsrListener } from './listener.js'
export { AsrResultKey, PacMap } from './result.js'
