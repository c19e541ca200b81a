export * as default from './index.js'

export enum Params {
  ABILITY_BACK_TO_OTHER_MISSION_STACK = 'ability.params.backToOtherMissionStack',
  ABILITY_RECOVERY_RESTART = 'ohos.ability.params.abilityRecoveryRestart',
  CONTENT_TITLE_KEY = 'ohos.extra.param.key.contentTitle',
  SHARE_ABSTRACT_KEY = 'ohos.extra.param.key.shareAbstract',
  SHARE_URL_KEY = 'ohos.extra.param.key.shareUrl',
  SHOW_MODE_KEY = 'ohos.extra.param.key.showMode',
  PARAMS_STREAM = 'ability.params.stream',
  APP_CLONE_INDEX_KEY = 'ohos.extra.param.key.appCloneIndex',
  CALLER_REQUEST_CODE = 'ohos.extra.param.key.callerRequestCode',
  LAUNCH_REASON_MESSAGE = 'ohos.params.launchReasonMessage',
}

export enum Flags {
  FLAG_AUTH_READ_URI_PERMISSION = 0x1,
  FLAG_AUTH_WRITE_URI_PERMISSION = 0x2,
  FLAG_AUTH_PERSISTABLE_URI_PERMISSION = 0x40,
  FLAG_INSTALL_ON_DEMAND = 0x800,
  FLAG_ABILITY_ON_COLLABORATE = 0x2000,
  FLAG_START_WITHOUT_TIPS = 0x40000000,
}

export enum ShowMode {
  WINDOW,
  EMBEDDED_FULL,
}
