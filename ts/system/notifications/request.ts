import * as v from 'valibot'

import { lenient, reference } from '../../device/operation.js'
import { agent } from '../wants/agent.js'
import { ContentType, SlotType } from './enums.js'

const SHORT_BYTES = 1024
const LONG_BYTES = 3072

/** The platform cuts a text that is too long, and keeps its characters whole. */
function cutTo(bytes: number) {
  return v.pipe(
    v.string(),
    v.transform((text) =>
      text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read),
    ),
  )
}

const required = (bytes: number) => v.pipe(cutTo(bytes), v.nonEmpty('It cannot be empty'))
const picture = reference<object>()
const flag = v.optional(v.boolean())
const number = v.optional(v.number())

const basic = {
  title: required(SHORT_BYTES),
  text: required(LONG_BYTES),
  additionalText: v.optional(cutTo(LONG_BYTES)),
  lockscreenPicture: v.optional(picture),
}
const expandable = { ...basic, briefText: required(SHORT_BYTES) }

const BODY_BY_TYPE = {
  [ContentType.NOTIFICATION_CONTENT_BASIC_TEXT]: 'normal',
  [ContentType.NOTIFICATION_CONTENT_LONG_TEXT]: 'longText',
  [ContentType.NOTIFICATION_CONTENT_PICTURE]: 'picture',
  [ContentType.NOTIFICATION_CONTENT_MULTILINE]: 'multiLine',
  [ContentType.NOTIFICATION_CONTENT_SYSTEM_LIVE_VIEW]: 'systemLiveView',
} as const

const contentFields = v.object({
  contentType: v.optional(v.enum(ContentType)),
  notificationContentType: v.optional(v.enum(ContentType)),
  normal: v.optional(v.object(basic)),
  longText: v.optional(
    v.object({
      ...expandable,
      expandedTitle: required(SHORT_BYTES),
      longText: required(LONG_BYTES),
    }),
  ),
  multiLine: v.optional(
    v.object({
      ...expandable,
      longTitle: required(SHORT_BYTES),
      lines: v.pipe(v.array(cutTo(SHORT_BYTES)), v.nonEmpty()),
    }),
  ),
  picture: v.optional(v.object({ ...expandable, expandedTitle: required(SHORT_BYTES), picture })),
  systemLiveView: v.optional(v.looseObject({ ...basic, typeCode: v.number() })),
})

type Content = v.InferOutput<typeof contentFields>
type Body = NonNullable<Content[(typeof BODY_BY_TYPE)[keyof typeof BODY_BY_TYPE]]>

/** The part of the content that its type names. */
export function bodyOf(content: Content): Body | undefined {
  const type = content.notificationContentType ?? content.contentType
  if (type === undefined)
    return Object.values(BODY_BY_TYPE)
      .map((field) => content[field])
      .find(Boolean)
  return type in BODY_BY_TYPE ? content[BODY_BY_TYPE[type as keyof typeof BODY_BY_TYPE]] : undefined
}

const actionButton = v.object({
  title: v.string(),
  wantAgent: agent,
  extras: v.optional(v.record(v.string(), v.unknown())),
  userInput: v.optional(v.object({ inputKey: v.string() })),
})

const template = v.object({ name: v.string(), data: v.record(v.string(), v.unknown()) })

export const notificationRequest = v.object({
  id: v.optional(
    v.pipe(
      v.number(),
      v.transform((id) => id | 0),
    ),
    0,
  ),
  label: v.optional(v.string(), ''),
  content: v.pipe(
    contentFields,
    v.check((content) => bodyOf(content) !== undefined, 'It lacks the part that its type names'),
  ),
  slotType: v.optional(v.enum(SlotType)),
  notificationSlotType: v.optional(v.enum(SlotType)),
  appMessageId: v.optional(v.string()),
  groupName: v.optional(v.string()),
  sound: v.optional(v.string()),
  wantAgent: v.optional(agent),
  removalWantAgent: v.optional(agent),
  actionButtons: v.optional(v.array(actionButton)),
  template: v.optional(template),
  extraInfo: lenient(v.record(v.string(), v.unknown())),
  distributedOption: v.optional(v.looseObject({})),
  smallIcon: v.optional(picture),
  largeIcon: v.optional(picture),
  autoDeletedTime: number,
  deliveryTime: number,
  badgeNumber: number,
  badgeIconStyle: number,
  color: number,
  tapDismissed: flag,
  updateOnly: flag,
  isAlertOnce: flag,
  isOngoing: flag,
  isUnremovable: flag,
  isStopwatch: flag,
  isCountDown: flag,
  isFloatingIcon: flag,
  colorEnabled: flag,
  showDeliveryTime: flag,
})

export type CheckedRequest = v.InferOutput<typeof notificationRequest>
export type NotificationRequest = v.InferInput<typeof notificationRequest> & {
  readonly creatorBundleName?: string
  readonly creatorUid?: number
  readonly hashCode?: string
}
export type NotificationContent = v.InferInput<typeof contentFields>
export type NotificationBasicContent = NonNullable<NotificationContent['normal']>
export type NotificationLongTextContent = NonNullable<NotificationContent['longText']>
export type NotificationMultiLineContent = NonNullable<NotificationContent['multiLine']>
export type NotificationPictureContent = NonNullable<NotificationContent['picture']>
export type NotificationActionButton = v.InferInput<typeof actionButton>
export type NotificationTemplate = v.InferInput<typeof template>
