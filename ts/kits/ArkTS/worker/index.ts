export * as default from './index.js'
export type { PostMessageOptions } from './endpoint.js'
export type {
  ErrorEvent,
  Event,
  EventListener,
  MessageEvent,
  MessageEvent as MessageEvents,
  EventListener as WorkerEventListener,
} from './events.js'
export {
  type WorkerPort as DedicatedWorkerGlobalScope,
  workerPort as parentPort,
  type WorkerPort as ThreadWorkerGlobalScope,
  workerPort,
} from './port.js'
export { ThreadWorker, ThreadWorkerPriority, Worker, type WorkerOptions } from './thread-worker.js'
