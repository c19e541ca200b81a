import { Api, type Callback, callable } from '../../../device/operation.js'
import { operations, subscriber } from './operations.js'
import type { CommonEventData } from './subscriber.js'

export * as default from './index.js'
export type {
  CommonEventPublishData,
  CommonEventSubscribeInfo,
} from '../../../system/events/service.js'
export type { CommonEventData, CommonEventSubscriber } from './subscriber.js'
export { Support } from './support.js'

const api = new Api('commonEventManager')

export const { createSubscriber, createSubscriberSync, publish, subscribe, unsubscribe } =
  operations(api, null)

export const subscribeToEvent = api.operation(
  'subscribeToEvent',
  [subscriber, callable<Callback<CommonEventData>>()],
  (_, target, callback) => target.start(callback),
).async
