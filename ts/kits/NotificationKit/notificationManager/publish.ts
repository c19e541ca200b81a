import type { App } from '../../../device/app.js'
import { BusinessError } from '../../../device/business-error.js'
import { ALLOW, DENY, DialogService } from '../../../device/dialogs.js'
import type { AppProcess } from '../../../device/process.js'
import { defined } from '../../../util/defined.js'
import { ContentType, SlotType } from '../../../system/notifications/enums.js'
import type { Posting, RichContent, Shown } from '../../../system/notifications/posting.js'
import {
  bodyOf,
  type CheckedRequest,
  type NotificationRequest,
} from '../../../system/notifications/request.js'
import { NotificationService } from '../../../system/notifications/service.js'

const NOTIFICATIONS_OFF = 1600004
const SLOT_OFF = 1600005
const NO_SUCH_NOTIFICATION = 1600007
const DIALOG_IS_OPEN = 1600013
const MAX_BUTTONS = 3
const ENABLE_DIALOG_TITLE = '允许发送通知?'

export const PROGRESS_TEMPLATE = 'downloadTemplate'

export function noSuchNotification(): BusinessError {
  return new BusinessError(NO_SUCH_NOTIFICATION, 'The notification does not exist.')
}

const notificationsOff = () => new BusinessError(NOTIFICATIONS_OFF, 'Notification disabled.')

function progressOf({ template }: CheckedRequest): RichContent['progress'] {
  if (template?.name !== PROGRESS_TEMPLATE) return undefined
  const { title, fileName, progressValue = 0, progressMaxValue = 100 } = template.data
  const text = (value: unknown) => (typeof value === 'string' ? value : '')
  return {
    title: text(title),
    fileName: text(fileName),
    value: Number(progressValue),
    max: Number(progressMaxValue),
  }
}

function toPosting(app: App, request: CheckedRequest, slot: SlotType): Posting {
  const { title, text, ...rich } = bodyOf(request.content)!
  const { id, label, groupName, wantAgent, removalWantAgent, autoDeletedTime = 0 } = request
  return {
    bundleName: app.bundleName,
    id,
    label,
    title,
    text,
    slot,
    groupName,
    request,
    rich: defined({ ...rich, progress: progressOf(request) }),
    buttons: request.actionButtons?.slice(0, MAX_BUTTONS).map((button) => ({
      title: button.title,
      onPress: async (input) => {
        const key = button.userInput?.inputKey
        await button.wantAgent.trigger(key && input !== undefined ? { [key]: input } : undefined)
      },
    })),
    isRemovable: !request.isUnremovable,
    tapDismisses: request.tapDismissed ?? true,
    expiresAt: autoDeletedTime > app.device.clock.now() ? autoDeletedTime : undefined,
    badgeIncrement: Math.max(request.badgeNumber ?? 0, 0),
    onTap: async () => wantAgent?.trigger(),
    onDismiss: async () => removalWantAgent?.trigger(),
  }
}

export function publishFor(app: App, request: CheckedRequest): void {
  const service = app.device.service(NotificationService)
  const slot = request.notificationSlotType || request.slotType || SlotType.OTHER_TYPES
  if (!service.isEnabled(app.bundleName)) throw notificationsOff()
  if (!service.isEnabled(app.bundleName, slot))
    throw new BusinessError(SLOT_OFF, 'Notification slot disabled.')
  const posting = toPosting(app, request, slot)
  const isUpdate = service.find(posting) !== undefined
  if (request.updateOnly && !isUpdate) throw noSuchNotification()
  service.post({ ...posting, isSilent: isUpdate && request.isAlertOnce })
}

/** A notification as its app reads it back, whether the app or a system service posted it. */
export function toRequest(app: App, shown: Shown): NotificationRequest {
  const { id, label, title, text, slot, postedAt, request } = shown
  const { notificationContentType, contentType = ContentType.NOTIFICATION_CONTENT_BASIC_TEXT } =
    request?.content ?? {}
  const type = notificationContentType ?? contentType
  return {
    deliveryTime: postedAt,
    ...request,
    id,
    label,
    slotType: slot,
    notificationSlotType: slot,
    content: {
      ...(request?.content ?? { normal: { title, text } }),
      contentType: type,
      notificationContentType: type,
    },
    creatorBundleName: app.bundleName,
    creatorUid: app.uid,
    hashCode: `${app.uid}_${app.bundleName}_${label}_${id}`,
  }
}

/** Asks the user, once: after a refusal the switch can be flipped only in the settings. */
export async function askToEnable(caller: AppProcess): Promise<void> {
  const { bundleName } = caller.app
  const { settings } = caller.device.service(NotificationService)
  if (settings.isEnabled(bundleName)) return
  if (settings.hasUserChosen(bundleName)) throw notificationsOff()
  const dialogs = caller.device.service(DialogService)
  if (
    dialogs.pending.some(
      (each) => each.bundleName === bundleName && each.title === ENABLE_DIALOG_TITLE,
    )
  ) {
    throw new BusinessError(DIALOG_IS_OPEN, 'A notification dialog box is already displayed.')
  }
  if (!(await offerSwitch(caller))) throw notificationsOff()
}

/** Puts the app's switch before the user, and gives its position afterwards. */
export async function offerSwitch(caller: AppProcess): Promise<boolean> {
  const { bundleName } = caller.app
  const { settings } = caller.device.service(NotificationService)
  const content = { title: ENABLE_DIALOG_TITLE, text: bundleName, buttons: [DENY, ALLOW] }
  const answer = await caller.device.service(DialogService).ask(caller, content)
  if (answer !== undefined) settings.setEnabled(bundleName, answer === ALLOW)
  return settings.isEnabled(bundleName)
}
