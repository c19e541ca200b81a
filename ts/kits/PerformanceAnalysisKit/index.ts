export * as hiAppEvent from './hiAppEvent/index.js'
export * as hilog from './hilog/index.js'
