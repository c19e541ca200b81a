export * as rpc from './rpc/index.js'
