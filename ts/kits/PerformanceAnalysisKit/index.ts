export * as hilog from './hilog/index.js'
