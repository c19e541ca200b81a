import type { SlotType } from './enums.js'
import type { CheckedRequest } from './request.js'

/** Names a notification. Posting under the same name again replaces it. */
export interface NotificationKey {
  bundleName: string
  id: number
  label?: string | undefined
}

export interface PostedNotification {
  bundleName: string
  id: number
  title: string
  text: string
  /** Epoch milliseconds. */
  postedAt: number
}

/** What a notification shows beyond its title and text. */
export interface RichContent {
  additionalText?: string
  briefText?: string
  expandedTitle?: string
  longText?: string
  longTitle?: string
  lines?: string[]
  /** The app's `PixelMap`. */
  picture?: object
  progress?: { title: string; fileName: string; value: number; max: number }
}

export interface PostingButton {
  title: string
  /** `input` is what the user typed. The notification stays unless the handler removes it. */
  onPress: (input?: string) => unknown
}

/** A notification as an app or a system service hands it in. Its handlers may be asynchronous. */
export interface Posting extends NotificationKey {
  title: string
  text: string
  /** Default: `OTHER_TYPES`. The app gains the slot if it lacks it. */
  slot?: SlotType | undefined
  groupName?: string | undefined
  /** What the app passed to `publish`, if that is where it came from. */
  request?: CheckedRequest
  rich?: RichContent
  buttons?: readonly PostingButton[]
  /** Whether the user can swipe it away. Default: true. */
  isRemovable?: boolean
  /** Whether a tap removes it. Default: true. */
  tapDismisses?: boolean
  /** Makes no sound, vibration or banner. */
  isSilent?: boolean
  /** When it goes by itself, in epoch milliseconds. */
  expiresAt?: number | undefined
  /** Added to the app's badge. */
  badgeIncrement?: number | undefined
  onTap?: () => unknown
  /** The user swiped it away. */
  onDismiss?: () => unknown
}

/** A posting that is on show. */
export interface Shown extends Posting {
  label: string
  slot: SlotType
  postedAt: number
}

export function summarize({ bundleName, id, title, text, postedAt }: Shown): PostedNotification {
  return { bundleName, id, title, text, postedAt }
}
