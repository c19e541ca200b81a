import * as v from 'valibot'

import type { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { anyContext } from '../../../system/context/origin.js'
import type { Shown } from '../../../system/notifications/posting.js'
import {
  askToEnable,
  noSuchNotification,
  PROGRESS_TEMPLATE,
  publishFor,
  toRequest,
} from './publish.js'
import { notificationRequest } from '../../../system/notifications/request.js'
import { NotificationService } from '../../../system/notifications/service.js'
import { describeSlot, slotType } from '../../../system/notifications/slots.js'

/** The platform takes a number or a boolean for a name too. */
const looseText = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String))

export const serviceOf = ({ device }: AppProcess): NotificationService =>
  device.service(NotificationService)
const shownBy = (caller: AppProcess) => serviceOf(caller).shown(caller.app.bundleName)

function slotsOf(caller: AppProcess) {
  const { settings } = serviceOf(caller)
  const { bundleName } = caller.app
  return settings
    .slots(bundleName)
    .map((type) => describeSlot(type, settings.isSlotEnabled(bundleName, type)))
}

function cancelWhere(caller: AppProcess, matches: (shown: Shown) => boolean): void {
  for (const shown of shownBy(caller).filter(matches)) serviceOf(caller).remove(shown)
}

/** The members that the module has under both its names, which differ in `err` on success. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the schemas give the types
export function operations(api: Api) {
  return {
    publish: api.operation('publish', [notificationRequest], ({ app }, request) =>
      publishFor(app, request),
    ).async,
    cancel: api.operation('cancel', [v.number(), v.nullish(looseText, '')], (caller, id, label) => {
      if (!serviceOf(caller).remove({ bundleName: caller.app.bundleName, id: id | 0, label }))
        throw noSuchNotification()
    }).async,
    cancelAll: api.operation('cancelAll', [], (caller) => cancelWhere(caller, () => true)).async,
    cancelGroup: api.operation('cancelGroup', [looseText], (caller, name) =>
      cancelWhere(caller, ({ groupName }) => groupName === name),
    ).async,
    getActiveNotificationCount: api.operation(
      'getActiveNotificationCount',
      [],
      (caller) => shownBy(caller).length,
    ).async,
    getActiveNotifications: api.operation('getActiveNotifications', [], (caller) =>
      shownBy(caller).map((shown) => toRequest(caller.app, shown)),
    ).async,
    addSlot: api.operation('addSlot', [slotType], (caller, type) =>
      serviceOf(caller).settings.addSlot(caller.app.bundleName, type),
    ).async,
    getSlot: api.operation(
      'getSlot',
      [slotType],
      (caller, type) => slotsOf(caller).find((slot) => slot.type === type) ?? null,
    ).async,
    getSlots: api.operation('getSlots', [], slotsOf).async,
    removeSlot: api.operation('removeSlot', [slotType], (caller, type) => {
      serviceOf(caller).settings.removeSlot(caller.app.bundleName, type)
    }).async,
    removeAllSlots: api.operation('removeAllSlots', [], (caller) => {
      const { settings } = serviceOf(caller)
      for (const type of settings.slots(caller.app.bundleName))
        settings.removeSlot(caller.app.bundleName, type)
    }).async,
    isSupportTemplate: api.operation(
      'isSupportTemplate',
      [looseText],
      (_, name) => name === PROGRESS_TEMPLATE,
    ).async,
    isDistributedEnabled: api.operation('isDistributedEnabled', [], () => false).async,
    requestEnableNotification: api.operation(
      'requestEnableNotification',
      [v.optional(anyContext)],
      askToEnable,
    ).async,
  }
}
