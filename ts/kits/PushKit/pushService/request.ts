// The send endpoint's request and result, as a backend sees them.

import * as v from 'valibot'

import { integer } from '../../../util/validate.js'

export const MAX_TOKENS = 1000
/** For all but the tokens. */
export const MAX_MESSAGE_BYTES = 4096

export const PUSH_TYPES = ['DEFAULT', 'IM', 'VoIP', 'BACKGROUND', 'EMERGENCY'] as const
export type PushType = (typeof PUSH_TYPES)[number]

/** By the value of the `push-type` header. */
export const HEADER_TYPES = new Map<string, PushType>([
  ['0', 'DEFAULT'],
  ['2', 'IM'],
  ['6', 'BACKGROUND'],
  ['10', 'VoIP'],
])

export const RESULT_CODES = {
  success: '80000000',
  someTokensInvalid: '80100000',
  badParameter: '80100001',
  badStructure: '80100003',
  unauthorized: '80200001',
  allTokensInvalid: '80300007',
  tooLarge: '80300008',
  tooManyTokens: '80300010',
} as const

export interface PushResult {
  code: string
  msg: string
  requestId: string
}

export const SOCIAL_CATEGORIES = ['IM', 'VOIP', 'MISS_CALL']
export const SERVICE_CATEGORIES = [
  'SUBSCRIPTION',
  'TRAVEL',
  'HEALTH',
  'WORK',
  'ACCOUNT',
  'EXPRESS',
  'FINANCE',
  'DEVICE_REMINDER',
  'MAIL',
  'CUSTOMER_SERVICE',
  'PLAY_VOICE',
]

const clickAction = v.pipe(
  v.looseObject({
    actionType: v.picklist([0, 1]),
    action: v.optional(v.string()),
    uri: v.optional(v.string()),
    data: v.optional(v.record(v.string(), v.unknown())),
  }),
  v.check(
    ({ actionType, action, uri }) => actionType === 0 || Boolean(action ?? uri),
    'actionType 1 needs an action or a uri',
  ),
)

const notification = v.looseObject({
  category: v.picklist([...SOCIAL_CATEGORIES, ...SERVICE_CATEGORIES, 'MARKETING']),
  title: v.pipe(v.string(), v.nonEmpty()),
  body: v.pipe(v.string(), v.nonEmpty()),
  clickAction,
  notifyId: v.optional(integer(0, 2 ** 31 - 1)),
  profileId: v.optional(v.string()),
  badge: v.optional(
    v.object({ addNum: v.optional(integer(1, 99)), setNum: v.optional(integer(0, 99)) }),
  ),
  inboxContent: v.optional(v.array(v.string())),
  foregroundShow: v.optional(v.boolean()),
})

export const pushRequest = v.looseObject({
  payload: v.looseObject({
    notification: v.optional(notification),
    extraData: v.optional(v.string()),
    profileId: v.optional(v.string()),
  }),
  target: v.object({ token: v.pipe(v.array(v.string()), v.nonEmpty()) }),
})

export type PushRequest = v.InferInput<typeof pushRequest>
export type Payload = PushRequest['payload']
export type PushNotification = v.InferOutput<typeof notification>
