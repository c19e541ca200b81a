import type { App } from '../../../device/app.js'
import { BusinessError, PERMISSION_DENIED } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import type { Component } from '../../../device/manifest.js'
import type { Access } from '../../../device/uris.js'

const INNER_ERROR = 15700000
const CANNOT_CONNECT = 15700010

export const innerError = (reason: string): BusinessError =>
  new BusinessError(INNER_ERROR, `Inner error. ${reason}`)
export const cannotConnect = (reason: string): BusinessError =>
  new BusinessError(CANNOT_CONNECT, `The DataShareHelper fails to be initialized. ${reason}`)

export interface ShareUri {
  /** The segments after the scheme and any device id. The first names the provider. */
  segments: string[]
  asksForProxy: boolean
}

export function parseShareUri(uri: string): ShareUri {
  const [, scheme, path = '', query = ''] =
    /^(datashare|datashareproxy):\/\/\/?([^?#]*)\??([^#]*)/.exec(uri) ?? []
  if (scheme === undefined)
    throw cannotConnect(`${uri} is not a datashare:// or datashareproxy:// URI.`)
  return {
    segments: path.split('/').filter(Boolean),
    asksForProxy: scheme === 'datashareproxy' || /(^|&)Proxy=true(&|$)/.test(query),
  }
}

/** What shares some data, and on what terms. */
export interface Provider {
  app: App
  /** Absent for data that only a module's `proxyData` shares. */
  component?: Component
  terms: { exported: boolean; read?: unknown; write?: unknown }
}

export function providerOf(app: App, component: Component): Provider {
  const { readPermission: read, writePermission: write } = component.declaration
  return { app, component, terms: { exported: component.exported, read, write } }
}

export const extensionsOf = (app: App): Component[] =>
  app.components.filter(({ type }) => type === 'dataShare')

/** The extension that a URI names: by the `uri` that it declares, or else by its app's bundle name. */
export function findProvider(device: Device, { segments }: ShareUri): Provider | undefined {
  const all = [...device.apps.values()].flatMap((app) =>
    extensionsOf(app).map((component) => providerOf(app, component)),
  )
  const declared = ({ component }: Provider) =>
    String(component?.declaration.uri)
      .replace(/^\w+:\/\/\/?/, '')
      .split('/')[0]
  return (
    all.find((each) => declared(each) === segments[0]) ??
    all.find(({ app }) => app.bundleName === segments[0])
  )
}

/** Every path to another app's data comes through here. */
export function admit(consumer: App, { app, component, terms }: Provider, access?: Access): void {
  if (consumer === app) return
  if (!terms.exported)
    throw new BusinessError(
      PERMISSION_DENIED,
      `Permission denied. ${component?.name ?? 'The data'} of ${app.bundleName} is not exported.`,
    )
  for (const permission of [...(component?.permissions ?? []), access && terms[access]]) {
    if (typeof permission === 'string' && permission !== '') consumer.requirePermission(permission)
  }
}
