// The constants that the SDK declares without values. napi_hiappevent_init.cpp has the values.

export * as default from './index.js'

export const domain = { OS: 'OS' }

export const event = {
  USER_LOGIN: 'hiappevent.user_login',
  USER_LOGOUT: 'hiappevent.user_logout',
  DISTRIBUTED_SERVICE_START: 'hiappevent.distributed_service_start',
  APP_CRASH: 'APP_CRASH',
  APP_FREEZE: 'APP_FREEZE',
  APP_LAUNCH: 'APP_LAUNCH',
  SCROLL_JANK: 'SCROLL_JANK',
  CPU_USAGE_HIGH: 'CPU_USAGE_HIGH',
  BATTERY_USAGE: 'BATTERY_USAGE',
  RESOURCE_OVERLIMIT: 'RESOURCE_OVERLIMIT',
  ADDRESS_SANITIZER: 'ADDRESS_SANITIZER',
  MAIN_THREAD_JANK: 'MAIN_THREAD_JANK',
  APP_KILLED: 'APP_KILLED',
}

export const param = {
  USER_ID: 'user_id',
  DISTRIBUTED_SERVICE_NAME: 'ds_name',
  DISTRIBUTED_SERVICE_INSTANCE_ID: 'ds_instance_id',
}
