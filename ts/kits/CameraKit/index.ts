export * as camera from './camera/index.js'
export * as cameraPicker from './cameraPicker/index.js'
