// What a push does on the device, by its type and the state of its app.

import type { App } from '../../../device/app.js'
import { UI_ABILITY } from '../../../device/manifest.js'
import type { AppProcess } from '../../../device/process.js'
import { createExtension } from '../../../system/abilities/extension.js'
import { AbilityManager } from '../../../system/abilities/manager.js'
import { findByIntent, launchWantOf } from '../../../system/wants/resolve.js'
import { SlotType } from '../../../system/notifications/enums.js'
import { NotificationService } from '../../../system/notifications/service.js'
import type { PushPayload, RemoteNotificationContent } from '../pushCommon/index.js'
import type { RemoteNotificationExtensionAbility } from '../RemoteNotificationExtensionAbility/index.js'
import {
  type PushNotification,
  type PushType,
  SERVICE_CATEGORIES,
  SOCIAL_CATEGORIES,
  UNSET,
} from './request.js'
import type { Push } from './waiting.js'

export const LISTENER_ACTION = 'action.ohos.push.listener'
const EXTENSION_TIMEOUT_MS = 10_000

/** One process's `receiveMessage` callbacks. */
export class Receivers {
  readonly byType = new Map<PushType, (payload: PushPayload) => void>()
}

/** The latest background message of each app that was not there to take it. */
export class HeldMessages {
  readonly byApp = new Map<App, PushPayload>()
}

const warn = ({ device }: App, message: string) => device.log.warn('push', message)

export const listenersOf = ({ device, bundleName }: App): ReturnType<typeof findByIntent> =>
  findByIntent(device, { bundleName, action: LISTENER_ACTION }, UI_ABILITY)

/** Hands a message to the listening ability, which is started, off screen, if need be. */
function handOver(app: App, type: PushType, message: PushPayload): boolean {
  const [listener, ...others] = listenersOf(app)
  if (!listener || others.length > 0) {
    warn(
      app,
      `A ${type} push has no receiver: exactly one ability of ${app.bundleName} must declare ${LISTENER_ACTION}.`,
    )
    return false
  }
  const process = app.start()
  if (!process.local(Receivers).byType.has(type))
    process.deliver(() => app.device.service(AbilityManager).startUnseen(listener))
  const receiver = process.local(Receivers).byType.get(type)
  if (receiver) process.deliver(receiver, message)
  else
    warn(
      app,
      `A ${type} push has no receiver: ${listener.component.name} has not called receiveMessage('${type}').`,
    )
  return receiver !== undefined
}

function notify(
  app: App,
  id: number,
  { category, title, body, clickAction, badge, inboxContent }: PushNotification,
  content: RemoteNotificationContent = {},
): void {
  const { device, bundleName } = app
  const shade = device.service(NotificationService)
  const slot = SOCIAL_CATEGORIES.includes(category)
    ? SlotType.SOCIAL_COMMUNICATION
    : SERVICE_CATEGORIES.includes(category)
      ? SlotType.SERVICE_INFORMATION
      : SlotType.CONTENT_INFORMATION
  if (!shade.isEnabled(bundleName, slot))
    return warn(app, `"${title}" is not shown: notifications are off for ${bundleName}.`)
  const { actionType, action, uri, data: parameters } = clickAction
  const want = content.wantAgent ?? {
    ...(actionType === 0
      ? launchWantOf(app)
      : { action: action === '' ? undefined : action, uri: uri === '' ? undefined : uri }),
    parameters,
  }
  const count = content.setBadgeNumber ?? badge?.setNum
  shade.post({
    ...{
      bundleName,
      id,
      label: 'push',
      slot,
      title: content.title ?? title,
      text: content.text ?? body,
    },
    ...(inboxContent && { rich: { lines: inboxContent } }),
    badgeIncrement:
      count === undefined
        ? (content.badgeNumber ?? badge?.addNum)
        : count - shade.settings.badge(bundleName),
    onTap: async () => device.service(AbilityManager).start({ ...want, bundleName }),
  })
}

/** What the app's extension makes of a message. If it fails or is slow, the message stands. */
async function rewrite(
  app: App,
  id: number,
  message: PushPayload,
): Promise<RemoteNotificationContent | undefined> {
  const component = app.components.find(({ type }) => type === 'remoteNotification')
  if (component === undefined) return undefined
  const { instance, process, lifetime } = createExtension<RemoteNotificationExtensionAbility>(
    app,
    component,
  )
  try {
    return await new Promise((resolve, reject) => {
      const timer = process.after(EXTENSION_TIMEOUT_MS, () => lifetime.end())
      lifetime.onEnd(() => resolve(void timer.cancel()))
      Promise.resolve(
        process.deliver(async () => instance.onReceiveMessage?.({ ...message, id })),
      ).then(resolve, reject)
    })
  } finally {
    process.deliver(() => instance.onDestroy?.())
    lifetime.end()
  }
}

export function takeHeldMessage(process: AppProcess): void {
  const { byApp } = process.device.service(HeldMessages)
  const message = byApp.get(process.app)
  const receiver = process.local(Receivers).byType.get('BACKGROUND')
  if (message && receiver && byApp.delete(process.app))
    queueMicrotask(() => process.deliver(receiver, message))
}

export function deliver(app: App, { type, token, payload }: Push, serial: number): void {
  if (type === 'FORM_UPDATE' || type === 'LIVE_VIEW')
    return warn(app, `A ${type} push is not shown: ohkits has no widgets or live views.`)
  const { notification, extraData } = payload
  const message = {
    type: type === 'DEFAULT' ? 'ALERT' : type,
    data: JSON.stringify({ data: extraData, header: { token }, notification }),
  }
  const notifyId = notification?.notifyId ?? UNSET
  const id = notifyId === UNSET ? serial : notifyId
  if (type === 'VoIP' || type === 'EMERGENCY') handOver(app, type, message)
  else if (type === 'BACKGROUND' || !notification) {
    if (!app.running || !handOver(app, type, message))
      app.device.service(HeldMessages).byApp.set(app, message)
  } else if (type === 'DEFAULT') {
    if (app.isForeground && notification.foregroundShow === false) handOver(app, type, message)
    else notify(app, id, notification)
  } else if (app.isForeground) handOver(app, type, message)
  else {
    const failed = (error: unknown) =>
      void warn(app, `The notification extension failed: ${String(error)}`)
    void rewrite(app, id, message)
      .catch(failed)
      .then((content) => notify(app, id, notification, content))
  }
}
