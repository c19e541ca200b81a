export * as default from './index.js'

export enum AppProfileType {
  PROFILE_TYPE_OS_DISTRIBUTED_ACCOUNT = 1,
  PROFILE_TYPE_APPLICATION_ACCOUNT,
}

export interface PushPayload {
  type: string
  /** JSON. */
  data: string
}

export interface RemoteNotificationInfo extends PushPayload {
  id: number
}

export interface RemoteNotificationContent {
  title?: string
  text?: string
  badgeNumber?: number
  setBadgeNumber?: number
  wantAgent?: { abilityName: string; parameters?: Record<string, unknown> }
}
