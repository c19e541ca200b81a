import type { App } from '../../device/app.js'
import { type Component, type Metadata, type Skill, UI_ABILITY } from '../../device/manifest.js'
import { API_VERSION } from '../../device/model.js'
import { keyOfReference } from '../../device/resources.js'
import { complete } from '../../device/stand-ins.js'
import {
  BundleFlag,
  BundleType,
  DisplayOrientation,
  ExtensionAbilityType,
  LaunchType,
  ModuleType,
  PermissionGrantState,
} from './enums.js'

export const CODE_DIR = '/data/storage/el1/bundle'

/** Each is as the manifest has it, such as `$string:app_name`, with its resource's id. */
interface Presentation {
  label: string
  labelId: number
  description: string
  descriptionId: number
  icon: string
  iconId: number
}

export interface ApplicationInfo extends Presentation {
  name: string
  uid: number
  accessTokenId: number
  process: string
  codePath: string
  permissions: string[]
  enabled: boolean
  systemApp: boolean
  debug: boolean
  appProvisionType: string
  bundleType: BundleType
  appIndex: number
}

interface ComponentInfo extends Presentation {
  bundleName: string
  moduleName: string
  name: string
  exported: boolean
  enabled: boolean
  permissions: string[]
  metadata: Metadata[]
  skills: Skill[]
  applicationInfo: ApplicationInfo
}

export interface AbilityInfo extends ComponentInfo {
  process: string
  launchType: LaunchType
  orientation: DisplayOrientation
}

export interface ExtensionAbilityInfo extends ComponentInfo {
  extensionAbilityType: ExtensionAbilityType
  extensionAbilityTypeName: string
  readPermission: string
  writePermission: string
}

export interface HapModuleInfo extends Presentation {
  name: string
  type: ModuleType
  mainElementName: string
  deviceTypes: string[]
  metadata: Metadata[]
  abilitiesInfo: AbilityInfo[]
  extensionAbilitiesInfo: ExtensionAbilityInfo[]
}

export interface BundleInfo {
  name: string
  vendor: string
  versionCode: number
  versionName: string
  targetVersion: number
  installTime: number
  updateTime: number
  appIndex: number
  /** These are null or empty unless their flag is given. */
  appInfo: ApplicationInfo
  signatureInfo: { appId: string; appIdentifier: string; fingerprint: string }
  hapModulesInfo: HapModuleInfo[]
  reqPermissionDetails: { name: string }[]
  permissionGrantStates: PermissionGrantState[]
}

type Declaration = Readonly<Record<string, unknown>>

const text = (value: unknown) => (typeof value === 'string' ? value : '')

/** The member of an enum that a manifest names in its own spelling, as `workScheduler`. */
function memberOf<Value>(
  members: Record<string, Value | string>,
  name: unknown,
  otherwise: Value,
): Value {
  return (members[
    text(name)
      .replace(/(?<=[a-z])[A-Z]/g, '_$&')
      .toUpperCase()
  ] ?? otherwise) as Value
}

function presentation(
  { resources }: App,
  declaration: Declaration = {},
  moduleName?: string,
): Presentation {
  const idOf = (value: unknown) =>
    (text(value) && resources.idOf(keyOfReference(text(value)), moduleName)) || 0
  const { label, description, icon } = declaration
  return {
    label: text(label),
    labelId: idOf(label),
    description: text(description),
    descriptionId: idOf(description),
    icon: text(icon),
    iconId: idOf(icon),
  }
}

export function applicationInfo(app: App): ApplicationInfo {
  const { bundleName: name, uid, tokenId: accessTokenId, isSystem: systemApp } = app
  const info = {
    ...presentation(app, app.manifest.declaration),
    name,
    uid,
    accessTokenId,
    systemApp,
    process: name,
    codePath: CODE_DIR,
    permissions: [...app.permissions.requested],
    enabled: true,
    debug: true,
    appProvisionType: 'debug',
    bundleType: BundleType.APP,
    appIndex: 0,
  }
  return complete(info, 'bundleManager/ApplicationInfo#ApplicationInfo')
}

function componentInfo(app: App, component: Component): ComponentInfo {
  const { name, moduleName, exported, permissions, metadata, skills, declaration } = component
  return {
    ...presentation(app, declaration, moduleName),
    bundleName: app.bundleName,
    moduleName,
    name,
    exported,
    enabled: true,
    permissions: [...permissions],
    metadata: structuredClone([...metadata]),
    skills: structuredClone([...skills]),
    applicationInfo: applicationInfo(app),
  }
}

export function launchTypeOf({ declaration: { launchType } }: Component): LaunchType {
  return launchType === 'standard'
    ? LaunchType.MULTITON
    : memberOf(LaunchType, launchType, LaunchType.SINGLETON)
}

export function abilityInfo(app: App, component: Component): AbilityInfo {
  const orientation = memberOf(
    DisplayOrientation,
    component.declaration.orientation,
    DisplayOrientation.UNSPECIFIED,
  )
  const info = {
    ...componentInfo(app, component),
    process: app.bundleName,
    launchType: launchTypeOf(component),
    orientation,
  }
  return complete(info, 'bundleManager/AbilityInfo#AbilityInfo')
}

export function extensionAbilityInfo(app: App, component: Component): ExtensionAbilityInfo {
  const { type, declaration } = component
  const info = {
    ...componentInfo(app, component),
    extensionAbilityType: memberOf(ExtensionAbilityType, type, ExtensionAbilityType.UNSPECIFIED),
    extensionAbilityTypeName: type,
    readPermission: text(declaration.readPermission),
    writePermission: text(declaration.writePermission),
  }
  return complete(info, 'bundleManager/ExtensionAbilityInfo#ExtensionAbilityInfo')
}

export function hapModuleInfo(app: App, name: string, flags = ~0): HapModuleInfo {
  const { mainElement = '', declaration = {} } =
    app.modules.find((each) => each.name === name) ?? {}
  const own = (flag: BundleFlag, isAbility: boolean) =>
    app.components.filter(
      (each) =>
        flags & flag && each.moduleName === name && (each.type === UI_ABILITY) === isAbility,
    )
  const info = {
    ...presentation(app, declaration, name),
    name,
    type: memberOf(ModuleType, declaration.type, ModuleType.ENTRY),
    mainElementName: mainElement,
    deviceTypes: structuredClone(declaration.deviceTypes ?? []) as string[],
    metadata: structuredClone(declaration.metadata ?? []) as Metadata[],
    abilitiesInfo: own(BundleFlag.GET_BUNDLE_INFO_WITH_ABILITY, true).map((each) =>
      abilityInfo(app, each),
    ),
    extensionAbilitiesInfo: own(BundleFlag.GET_BUNDLE_INFO_WITH_EXTENSION_ABILITY, false).map(
      (each) => extensionAbilityInfo(app, each),
    ),
  }
  return complete(info, 'bundleManager/HapModuleInfo#HapModuleInfo')
}

export const moduleNamesOf = ({ modules, components }: App): string[] => [
  ...new Set([
    ...modules.map(({ name }) => name),
    ...components.map(({ moduleName }) => moduleName),
  ]),
]

export function bundleInfo(app: App, flags: number): BundleInfo {
  const { bundleName, appIdentifier, installedAt, manifest } = app
  const { vendor, versionCode = 1_000_000, versionName = '1.0.0' } = manifest.declaration ?? {}
  const given = <T>(flag: BundleFlag, value: T, otherwise: T | null = null) =>
    (flags & flag ? value : otherwise) as T
  const requested = given(
    BundleFlag.GET_BUNDLE_INFO_WITH_REQUESTED_PERMISSION,
    [...app.permissions.requested],
    [],
  )
  const info = {
    name: bundleName,
    vendor: text(vendor),
    versionCode: Number(versionCode),
    versionName: text(versionName),
    targetVersion: API_VERSION,
    installTime: installedAt,
    updateTime: installedAt,
    appIndex: 0,
    appInfo: given(BundleFlag.GET_BUNDLE_INFO_WITH_APPLICATION, applicationInfo(app)),
    signatureInfo: given(BundleFlag.GET_BUNDLE_INFO_WITH_SIGNATURE_INFO, {
      appId: bundleName,
      appIdentifier,
      fingerprint: '',
    }),
    hapModulesInfo: given(BundleFlag.GET_BUNDLE_INFO_WITH_HAP_MODULE, moduleNamesOf(app), []).map(
      (name) => hapModuleInfo(app, name, flags),
    ),
    reqPermissionDetails: requested.map((name) => ({ name })),
    permissionGrantStates: requested.map((name) =>
      app.hasPermission(name)
        ? PermissionGrantState.PERMISSION_GRANTED
        : PermissionGrantState.PERMISSION_DENIED,
    ),
  }
  return complete(info, 'bundleManager/BundleInfo#BundleInfo')
}
