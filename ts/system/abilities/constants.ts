export interface LaunchParam {
  launchReason: LaunchReason
  lastExitReason: LastExitReason
  lastExitMessage: string
}

export enum LaunchReason {
  UNKNOWN,
  START_ABILITY,
  CALL,
  CONTINUATION,
  APP_RECOVERY,
  SHARE,
  AUTO_STARTUP = 8,
  INSIGHT_INTENT,
  PREPARE_CONTINUATION,
  PRELOAD,
}

export enum LastExitReason {
  UNKNOWN,
  ABILITY_NOT_RESPONDING,
  NORMAL,
  CPP_CRASH,
  JS_ERROR,
  APP_FREEZE,
  PERFORMANCE_CONTROL,
  RESOURCE_CONTROL,
  UPGRADE,
  USER_REQUEST,
  SIGNAL,
}

export enum OnContinueResult {
  AGREE,
  REJECT,
  MISMATCH,
}

export enum MemoryLevel {
  MEMORY_LEVEL_MODERATE,
  MEMORY_LEVEL_LOW,
  MEMORY_LEVEL_CRITICAL,
}

export enum WindowMode {
  WINDOW_MODE_FULLSCREEN = 1,
  WINDOW_MODE_SPLIT_PRIMARY = 100,
  WINDOW_MODE_SPLIT_SECONDARY,
}

export enum OnSaveResult {
  ALL_AGREE,
  CONTINUATION_REJECT,
  CONTINUATION_MISMATCH,
  RECOVERY_AGREE,
  RECOVERY_REJECT,
  ALL_REJECT,
}

export enum StateType {
  CONTINUATION,
  APP_RECOVERY,
}

export enum ContinueState {
  ACTIVE,
  INACTIVE,
}

export enum CollaborateResult {
  ACCEPT,
  REJECT,
}

export enum PrepareTermination {
  TERMINATE_IMMEDIATELY,
  CANCEL,
}

export const REASON_MESSAGE_DESKTOP_SHORTCUT = 'ReasonMessage_DesktopShortcut'
