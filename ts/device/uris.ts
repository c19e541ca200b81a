import type { App } from './app.js'
import type { AppProcess } from './process.js'
import { systemError } from './sandbox.js'

export type Access = 'read' | 'write'

interface Grant {
  hostPath: string
  access: Access
}

export function uriOfPath({ bundleName }: Pick<App, 'bundleName'>, appPath: string): string {
  return `file://${bundleName}/${appPath.replace(/^\/+/, '').split('/').map(encodeURIComponent).join('/')}`
}

/** Who a `file://` URI belongs to, and its path, decoded. */
export function parseUri(uri: string): { authority: string; path: string } | undefined {
  const [, authority, path] = /^file:\/\/([^/]*)(\/[^?#]*)/.exec(uri) ?? []
  if (authority === undefined || path === undefined) return undefined
  return {
    authority,
    path: path.replace(/(%[\da-f]{2})+/gi, (run) =>
      Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
    ),
  }
}

/** Files outside its sandbox that a process may use, because the user picked them. */
export class UriGrants {
  /** Those that an earlier process persisted, and this one has activated. */
  readonly activated = new Map<string, Grant>()
  readonly #grants = new Map<string, Grant>()

  add(uri: string, hostPath: string, access: Access): void {
    if (access === 'write' || !this.#grants.has(uri)) this.#grants.set(uri, { hostPath, access })
  }

  find(uri: string, access: Access): string | undefined {
    const grants = [this.#grants.get(uri), this.activated.get(uri)]
    return grants.find((grant) => grant && (access === 'read' || grant.access === 'write'))
      ?.hostPath
  }
}

/** Where a path or URI of an app's is on the host, if the app may use it so. */
export function locate(
  caller: AppProcess,
  target: string,
  access: Access = 'read',
  options?: { follow: boolean },
): string {
  const { app } = caller
  const uri = parseUri(target)
  if (uri === undefined) return app.sandbox.toHost(target, options)
  if (uri.authority === app.bundleName || uri.authority === '')
    return app.sandbox.toHost(uri.path, options)
  const granted = caller.local(UriGrants).find(target, access)
  if (granted) return granted
  throw systemError('EACCES', `${app.bundleName} may not ${access} ${target}`)
}
