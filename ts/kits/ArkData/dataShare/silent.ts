// Silent access: the system opens a provider's store itself, and the provider is not started.

import { existsSync } from 'node:fs'
import JSON5 from 'json5'
import * as v from 'valibot'

import type { Binding } from '../../../addon/index.js'
import type { App } from '../../../device/app.js'
import type { Device } from '../../../device/device.js'
import type { Component } from '../../../device/manifest.js'
import { STORAGE_ROOT } from '../../../device/sandbox.js'
import { validate } from '../../../util/validate.js'
import { profileFiles, readProfile } from '../../../system/bundles/profiles.js'
import { quote } from '../../../system/database/conditions.js'
import { Connection } from '../../../system/database/connection.js'
import { keyOf } from '../relationalStore/keys.js'
import {
  cannotConnect,
  extensionsOf,
  innerError,
  parseShareUri,
  type Provider,
  providerOf,
  type ShareUri,
} from './provider.js'

export const CROSS_USER = { shared: 1, separate: 2 } as const
/** The user that every app of a device runs as. */
export const USER_ID = 100

const shareConfig = v.object({
  tableConfig: v.optional(
    v.array(v.object({ uri: v.string(), crossUserMode: v.picklist([1, 2]) })),
    [],
  ),
  isSilentProxyEnable: v.optional(v.boolean(), true),
})
const proxyData = v.array(
  v.looseObject({
    uri: v.string(),
    requiredReadPermission: v.optional(v.string()),
    requiredWritePermission: v.optional(v.string()),
    metadata: v.looseObject({ name: v.string(), resource: v.string() }),
  }),
)
const dataProperties = v.object({ path: v.string(), scope: v.optional(v.string(), 'module') })

/** One table that can be reached silently. */
export interface SilentTable {
  provider: Provider
  file: string
  /** As SQL. */
  table: string
}

/** The apps that have turned silent access on or off as they run, over what their profiles say. */
export class SilentSwitches {
  readonly byApp = new Map<App, boolean>()
}

function readProfiles<Schema extends v.GenericSchema>(
  app: App,
  owner: Pick<Component, 'metadata' | 'moduleName'>,
  name: string,
  schema: Schema,
): v.InferOutput<Schema>[] {
  return profileFiles(app, owner, name).map((file) => {
    try {
      return validate('profile', schema, JSON5.parse(readProfile(file)))
    } catch (error) {
      throw innerError(`${file}: ${(error as Error).message}`)
    }
  })
}

function storeFile(
  { sandbox }: App,
  moduleName: string | undefined,
  store: string,
): string | undefined {
  const folder = [STORAGE_ROOT, 'el2/database', moduleName, 'rdb'].filter(Boolean).join('/')
  const isPlain = [moduleName ?? 'app', store].every((name) => name !== '..' && name !== '.')
  return isPlain
    ? [store, `${store}.db`]
        .map((name) => sandbox.toHost(`${folder}/${name}`))
        .find((file) => existsSync(file))
    : undefined
}

/** A URI of the form bundle/module/store/table, where an extension of that module has a profile. */
function byExtension(app: App, { segments }: ShareUri, user: number): SilentTable | undefined {
  const [, moduleName = '', store = '', table] = segments
  const configsOf = (component: Component) =>
    readProfiles(app, component, 'ohos.extension.dataShare', shareConfig)
  const isEnabled =
    app.device.service(SilentSwitches).byApp.get(app) ??
    extensionsOf(app)
      .flatMap(configsOf)
      .every((config) => config.isSilentProxyEnable)
  if (table === undefined || !isEnabled) return undefined

  // Most specific first: the table, then its store, then everything.
  for (const scope of [segments.slice(0, 4).join('/'), segments.slice(0, 3).join('/'), '*']) {
    for (const component of extensionsOf(app).filter((each) => each.moduleName === moduleName)) {
      const entries = configsOf(component).flatMap(({ tableConfig }) => tableConfig)
      const entry = entries.find(
        ({ uri }) => (uri === '*' ? uri : parseShareUri(uri).segments.join('/')) === scope,
      )
      if (entry === undefined) continue
      // Only an app that all users share keeps a table for each (data_provider_config.cpp).
      const isPerUser =
        app.manifest.declaration?.singleton === true && entry.crossUserMode === CROSS_USER.separate
      const name = isPerUser ? `${table}_${user}` : table
      const file = storeFile(app, moduleName, store) ?? storeFile(app, undefined, store)
      return file === undefined
        ? undefined
        : { provider: providerOf(app, component), file, table: quote(name) }
    }
  }
  return undefined
}

/** A URI that a module lists in its `proxyData`. Another app needs a permission to be named there. */
function byProxyData(app: App, { segments }: ShareUri): SilentTable | undefined {
  for (const { name, declaration } of app.modules) {
    const entry = validate('proxyData', proxyData, declaration?.proxyData ?? []).find(
      ({ uri }) => parseShareUri(uri).segments.join('/') === segments.join('/'),
    )
    const [properties] = entry
      ? readProfiles(
          app,
          { metadata: [entry.metadata], moduleName: name },
          'dataProperties',
          dataProperties,
        )
      : []
    if (!entry || !properties) continue
    const [store = '', table = ''] = properties.path.split('/')
    const file = storeFile(app, properties.scope === 'module' ? name : undefined, store)
    const {
      requiredReadPermission: read = 'a read permission that it names',
      requiredWritePermission: write = 'a write permission that it names',
    } = entry
    if (file === undefined)
      throw cannotConnect(`${app.bundleName} has not made the store ${store}.`)
    return { provider: { app, terms: { exported: true, read, write } }, file, table: quote(table) }
  }
  return undefined
}

export function findSilentTable(device: Device, uri: ShareUri): SilentTable | undefined {
  const app = device.apps.get(uri.segments[0] ?? '')
  return app && (byProxyData(app, uri) ?? byExtension(app, uri, USER_ID))
}

export async function runSilently(
  device: Device,
  { file }: SilentTable,
  request: Binding.SqlRequest,
): Promise<Binding.SqlOutcome> {
  return Connection.runOnce(device, { file, isReadOnly: false, key: keyOf(device, file) }, request)
}
