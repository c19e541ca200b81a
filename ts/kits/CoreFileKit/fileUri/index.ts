export * as default from './index.js'
export { FileUri, getUriFromPath } from './file-uri.js'
