import * as v from 'valibot'

import type { App } from '../../../device/app.js'
import { BusinessError } from '../../../device/business-error.js'
import { UI_ABILITY } from '../../../device/manifest.js'
import { Api } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { findByIntent, launchWantOf } from '../../../system/wants/resolve.js'
import { applicationInfo, bundleInfo, moduleNamesOf } from '../../../system/bundles/info.js'
import { profileFiles, readProfile } from '../../../system/bundles/profiles.js'

export * as default from './index.js'
export * from '../../../system/bundles/enums.js'
export type {
  AbilityInfo,
  ApplicationInfo,
  BundleInfo,
  ExtensionAbilityInfo,
  HapModuleInfo,
} from '../../../system/bundles/info.js'

export interface ElementName {
  bundleName: string
  abilityName: string
  moduleName?: string
  deviceId?: string
}

const UNKNOWN_BUNDLE = 17700001
const UNKNOWN_MODULE = 17700002
const UNKNOWN_ABILITY = 17700003
const UNKNOWN_UID = 17700021
const NO_PROFILE = 17700024
const INVALID_LINK = 17700055
const UNLISTED_SCHEME = 17700056
const NO_LAUNCH_WANT = 17700072

const api = new Api('bundleManager')
const userId = v.optional(v.number())

/** An app may always ask about itself. */
function mayAskAbout({ app: asker }: AppProcess, app: App | undefined): app is App {
  if (app !== asker && !asker.hasPermission('ohos.permission.GET_BUNDLE_INFO_PRIVILEGED')) {
    asker.requirePermission('ohos.permission.GET_BUNDLE_INFO')
  }
  return app !== undefined
}

function named(caller: AppProcess, bundleName: string): App {
  const app = caller.device.apps.get(bundleName)
  if (mayAskAbout(caller, app)) return app
  throw new BusinessError(UNKNOWN_BUNDLE, `The bundle ${bundleName} is not found.`)
}

function profileGetter(member: string, isAbility: boolean) {
  return api.operation(
    member,
    [v.string(), v.string(), v.optional(v.string())],
    ({ app }, moduleName, name, metadataName) => {
      if (!moduleNamesOf(app).includes(moduleName))
        throw new BusinessError(UNKNOWN_MODULE, `The module ${moduleName} is not found.`)
      const component = app.components.find(
        (each) =>
          each.moduleName === moduleName &&
          each.name === name &&
          (each.type === UI_ABILITY) === isAbility,
      )
      if (component === undefined)
        throw new BusinessError(UNKNOWN_ABILITY, `The ability ${moduleName}/${name} is not found.`)
      const files = profileFiles(app, component, metadataName)
      if (files.length === 0) throw new BusinessError(NO_PROFILE, `${name} has no such profile.`)
      return files.map(readProfile)
    },
  )
}

export const { async: getBundleInfoForSelf, sync: getBundleInfoForSelfSync } = api.operation(
  'getBundleInfoForSelf',
  [v.number()],
  ({ app }, flags) => bundleInfo(app, flags),
)

export const { async: getBundleInfo, sync: getBundleInfoSync } = api.operation(
  'getBundleInfo',
  [v.string(), v.number(), userId],
  (caller, name, flags) => bundleInfo(named(caller, name), flags),
)

export const { async: getApplicationInfo, sync: getApplicationInfoSync } = api.operation(
  'getApplicationInfo',
  [v.string(), v.number(), userId],
  (caller, name) => applicationInfo(named(caller, name)),
)

export const { async: getBundleNameByUid, sync: getBundleNameByUidSync } = api.operation(
  'getBundleNameByUid',
  [v.number()],
  (caller, uid) => {
    const app = [...caller.device.apps.values()].find((each) => each.uid === uid)
    if (mayAskAbout(caller, app)) return app.bundleName
    throw new BusinessError(UNKNOWN_UID, `The uid ${uid} is not found.`)
  },
)

export const { async: getProfileByAbility, sync: getProfileByAbilitySync } = profileGetter(
  'getProfileByAbility',
  true,
)
export const { async: getProfileByExtensionAbility, sync: getProfileByExtensionAbilitySync } =
  profileGetter('getProfileByExtensionAbility', false)

export const getLaunchWant = api.operation('getLaunchWant', [], ({ app }) => {
  const want = launchWantOf(app)
  if (want) return want
  throw new BusinessError(NO_LAUNCH_WANT, `${app.bundleName} has no ability to launch.`)
}).sync

/** An app that is installed with no project has no module.json5, and may ask about any scheme. */
function mayQuery({ modules }: App, scheme: string): boolean {
  const declarations = modules.flatMap(({ declaration }) => (declaration ? [declaration] : []))
  const listed = declarations.flatMap(({ querySchemes = [] }) => querySchemes as string[])
  return declarations.length === 0 || listed.some((each) => each.toLowerCase() === scheme)
}

export const canOpenLink = api.operation('canOpenLink', [v.string()], ({ app, device }, uri) => {
  if (!URL.canParse(uri)) throw new BusinessError(INVALID_LINK, `The link ${uri} is invalid.`)
  const scheme = new URL(uri).protocol.slice(0, -1)
  if (!mayQuery(app, scheme))
    throw new BusinessError(UNLISTED_SCHEME, `The querySchemes of module.json5 lack ${scheme}.`)
  return findByIntent(device, { uri }, UI_ABILITY).length > 0
}).sync
