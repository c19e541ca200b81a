import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { type Api, callable, lenient } from '../../../device/operation.js'
import { parameters } from '../../../system/wants/schema.js'
import { CommonEventService } from '../../../system/events/service.js'
import { type CommonEventData, CommonEventSubscriber } from './subscriber.js'

const NOT_FOR_APPS = 1500004

const text = lenient(v.string())
const publishData = v.object({
  bundleName: text,
  code: lenient(v.number()),
  data: text,
  subscriberPermissions: lenient(v.array(v.string())),
  isOrdered: lenient(v.boolean()),
  isSticky: lenient(v.boolean()),
  parameters: lenient(parameters),
})
const subscribeInfo = v.object({
  events: v.array(v.string()),
  publisherPermission: text,
  publisherBundleName: text,
  publisherDeviceId: text,
  userId: lenient(v.number()),
  priority: lenient(v.number()),
})
export const subscriber = v.instance(CommonEventSubscriber)

/** The members that the module has under both its names, which differ in `err` on success. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the schemas give the types
export function operations(api: Api, noError: unknown) {
  const create = api.operation(
    'createSubscriber',
    [subscribeInfo],
    (caller, info) => new CommonEventSubscriber(caller, info),
  )
  return {
    createSubscriber: create.async,
    createSubscriberSync: create.sync,
    publish: api.operation(
      'publish',
      [v.string(), v.optional(publishData)],
      ({ app, device }, event, options) => {
        if (event.startsWith('usual.event.') && !app.isSystem) {
          throw new BusinessError(
            NOT_FOR_APPS,
            'A third-party application cannot send system common events.',
          )
        }
        if (options?.isSticky) app.requirePermission('ohos.permission.COMMONEVENT_STICKY')
        device.service(CommonEventService).publish(event, options, app)
      },
    ).async,
    subscribe: api.operation(
      'subscribe',
      [subscriber, callable<(err: never, data: CommonEventData) => void>()],
      (_, target, callback) => target.start((data) => callback(noError as never, data)),
    ).sync,
    unsubscribe: api.operation('unsubscribe', [subscriber], (_, target) => target.stop()).async,
  }
}
