import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as worker from './index.js'
export { ThreadWorkerPriority } from './index.js'
export type {
  DedicatedWorkerGlobalScope,
  ErrorEvent,
  Event,
  EventListener,
  MessageEvent,
  MessageEvents,
  PostMessageOptions,
  ThreadWorkerGlobalScope,
  WorkerEventListener,
  WorkerOptions,
} from './index.js'

export default { names: ['@ohos.worker'] } satisfies ModuleDeclaration
