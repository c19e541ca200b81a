import type { App } from '../../device/app.js'
import { BusinessError } from '../../device/business-error.js'
import type { Device } from '../../device/device.js'
import { type Component, type Skill, UI_ABILITY } from '../../device/manifest.js'
import type { Want } from './want.js'

const NO_SUCH_ABILITY = 16000001
const WRONG_TYPE = 16000002
const NOT_EXPORTED = 16000004
export const LACKS_PERMISSION = 16000005
const NO_MATCH = 16000019

const HOME_ACTIONS = ['ohos.want.action.home', 'action.system.home']

export interface Target {
  app: App
  component: Component
}

/** The FA model names an ability with its package, or with a dot in its place. */
const isNamed = ({ name }: Component, wanted: string) =>
  name === wanted || (name.startsWith('.') && wanted.endsWith(name))

function matchesType(pattern: string, type: string): boolean {
  const ours = pattern.split('/')
  const theirs = type.split('/')
  return [0, 1].every((at) => ours[at] === theirs[at] || ours[at] === '*' || theirs[at] === '*')
}

function matchesUri(filter: Skill['uris'][number], { uri, type }: Want): boolean {
  const {
    scheme,
    host,
    port,
    path,
    pathStartWith,
    pathRegex,
    type: pattern,
  } = filter as Partial<Record<string, string>>
  if (type ? !pattern || !matchesType(pattern, type) : !uri) return false
  if (!uri || !scheme) return !uri && !scheme
  if (!URL.canParse(uri)) return false
  const url = new URL(uri)
  const rest = url.pathname.slice(1)
  const paths = [
    path && rest === path,
    pathStartWith && rest.startsWith(pathStartWith),
    pathRegex && new RegExp(`^(?:${pathRegex})$`).test(rest),
  ]
  return (
    url.protocol === `${scheme.toLowerCase()}:` &&
    (!host || url.hostname === host) &&
    (!port || url.port === String(port)) &&
    (paths.includes(true) || !paths.includes(false))
  )
}

function matchesSkill({ actions, entities, uris }: Skill, want: Want): boolean {
  const hasData = Boolean(want.uri || want.type)
  return (
    (want.action ? actions.includes(want.action) : hasData && actions.length > 0) &&
    (want.entities ?? []).every((entity) => entities.includes(entity)) &&
    (hasData
      ? uris.some((filter) => matchesUri(filter, want))
      : uris.length === 0 || uris.some((filter) => !filter.scheme && !filter.type))
  )
}

/** The components whose skills answer a want that names none. */
export function findByIntent(device: Device, want: Want, type: string): Target[] {
  return [...device.apps.values()]
    .filter((app) => !want.bundleName || app.bundleName === want.bundleName)
    .flatMap((app) => app.components.map((component) => ({ app, component })))
    .filter(
      ({ component }) =>
        component.type === type && component.skills.some((skill) => matchesSkill(skill, want)),
    )
}

function findByName(
  device: Device,
  { bundleName = '', moduleName, abilityName = '' }: Want,
  type: string,
): Target {
  // The default device has one app, which answers to any bundle name.
  const app = device.policies.checksBundleNames
    ? device.apps.get(bundleName)
    : [...device.apps.values()][0]
  const named =
    app?.components.filter(
      (each) => isNamed(each, abilityName) && (!moduleName || each.moduleName === moduleName),
    ) ?? []
  const component = named.find((each) => each.type === type)
  if (app && component) return { app, component }
  if (named[0])
    throw new BusinessError(
      WRONG_TYPE,
      `Incorrect ability type. ${abilityName} is a ${named[0].type}, not a ${type}.`,
    )
  throw new BusinessError(
    NO_SUCH_ABILITY,
    `The specified ability does not exist: ${bundleName}/${abilityName}.`,
  )
}

/** The component that a want asks for, if the caller may use it. With no caller, the system asks. */
export function resolve(device: Device, want: Want, type: string, caller?: App): Target {
  const isForeign = ({ app }: Target) => caller !== undefined && caller !== app
  const target = want.abilityName
    ? findByName(device, want, type)
    : findByIntent(device, want, type).find((each) => !isForeign(each) || each.component.exported)
  if (target === undefined) throw new BusinessError(NO_MATCH, 'No matching ability is found.')
  if (!caller || !isForeign(target)) return target

  const { name, exported, permissions } = target.component
  if (!exported && !caller.hasPermission('ohos.permission.START_INVISIBLE_ABILITY')) {
    throw new BusinessError(
      NOT_EXPORTED,
      `Cannot start an invisible component. ${name} is not exported.`,
    )
  }
  const missing = permissions.find((permission) => !caller.hasPermission(permission))
  if (missing)
    throw new BusinessError(
      LACKS_PERMISSION,
      `The specified process does not have the permission. ${name} needs ${missing}.`,
    )
  return target
}

/** The want that a component receives: who it is, and who asked, which no caller can forge. */
export function addressed(
  want: Want,
  { app, component }: Target,
  caller?: App,
  callerComponent?: Component,
): Want {
  const parameters = {
    ...want.parameters,
    'ohos.aafwk.param.callerBundleName': caller?.bundleName ?? '',
    'ohos.aafwk.param.callerAbilityName': callerComponent?.name ?? '',
    'ohos.aafwk.param.callerUid': caller?.uid ?? 0,
    'ohos.aafwk.param.callerPid': caller?.running?.pid ?? 0,
    'ohos.aafwk.param.callerToken': caller?.tokenId ?? 0,
  }
  const { deviceId = '', uri = '', type = '', action = '', flags = 0, entities = [] } = want
  const { name: abilityName, moduleName } = component
  return structuredClone({
    deviceId,
    bundleName: app.bundleName,
    moduleName,
    abilityName,
    uri,
    type,
    action,
    flags,
    entities,
    parameters,
  })
}

/** The want that the app's icon sends, if it has an ability to start. */
export function launchWantOf({ bundleName, components, modules }: App): Want | undefined {
  const abilities = components.filter(({ type }) => type === UI_ABILITY)
  const main =
    abilities.find(({ skills }) =>
      skills.some(({ actions }) => actions.some((action) => HOME_ACTIONS.includes(action))),
    ) ??
    abilities.find((ability) =>
      modules.some(({ mainElement }) => mainElement && isNamed(ability, mainElement)),
    ) ??
    abilities[0]
  return (
    main && {
      bundleName,
      moduleName: main.moduleName,
      abilityName: main.name,
      action: HOME_ACTIONS[0],
      entities: ['entity.system.home'],
    }
  )
}
