import path from 'node:path'
import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { Api } from '../../../device/operation.js'
import { parseUri, uriOfPath } from '../../../device/uris.js'

export * as default from './index.js'

export const getUriFromPath = new Api('fileUri').operation(
  'getUriFromPath',
  [v.string()],
  ({ app }, target) => (parseUri(target) ? target : uriOfPath(app, target)),
).sync

export class FileUri {
  readonly scheme = 'file'
  readonly authority: string
  readonly path: string
  readonly name: string
  readonly #uri: string

  constructor(uriOrPath: string) {
    this.#uri = getUriFromPath(uriOrPath)
    const { authority = currentProcess().app.bundleName, path: own = '' } =
      parseUri(this.#uri) ?? {}
    this.authority = authority
    this.path = own
    this.name = path.posix.basename(own)
  }

  toString(): string {
    return this.#uri
  }

  getFullDirectoryUri(): string {
    return this.#uri.slice(0, this.#uri.lastIndexOf('/'))
  }

  isRemoteUri(): boolean {
    return this.#uri.includes('?networkid=')
  }
}
