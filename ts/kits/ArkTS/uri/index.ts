export * as default from './index.js'
export { URI } from './uri.js'
