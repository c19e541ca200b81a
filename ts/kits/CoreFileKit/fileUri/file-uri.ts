import { statSync } from 'node:fs'
import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Api } from '../../../device/operation.js'
import { locate, uriOfPath } from '../../../device/uris.js'
import { URI } from '../../ArkTS/uri/index.js'
import { invalid, translating } from '../fs/errors.js'

const PREFIX = 'file://'
const USER_FILES = '/storage/'
const AUTHORITY = /^(?:(.*)@)?(.*?)(?::(\d+))?$/s
const REMOTE = /\?networkid=[^/]+$/

const api = new Api('fileUri')

export const getUriFromPath = api.operation('getUriFromPath', [v.string()], ({ app }, path) => {
  if (path.startsWith(PREFIX)) return path
  if (path === '') return PREFIX + app.bundleName
  // A lone surrogate has no encoding, so it is replaced, as in the file's own name.
  const wellFormed = Buffer.from(path).toString()
  return uriOfPath(path.startsWith(USER_FILES) ? { bundleName: 'docs' } : app, wellFormed)
}).sync

function refuseArguments(args: unknown[], error = invalid): void {
  if (args.length > 0) throw error('There are too many arguments.')
}

function uriOf(uriOrPath: string, extra: unknown[]): string {
  refuseArguments(extra)
  if (typeof uriOrPath !== 'string') throw invalid('A FileUri is made from a URI or a path.')
  return getUriFromPath(uriOrPath)
}

/** It cannot be changed. A part that it lacks is empty, and only its path is decoded. */
export class FileUri extends URI {
  readonly name: string
  readonly #uri: string

  constructor(uriOrPath: string, ...extra: never[]) {
    const uri = uriOf(uriOrPath, extra)
    super(uri)
    this.#uri = uri
    this.name = this.path.slice(this.path.lastIndexOf('/') + 1)
  }

  override get scheme(): string {
    return 'file'
  }

  override get path(): string {
    return super.path ?? ''
  }

  override get encodedAuthority(): string {
    return super.encodedAuthority ?? ''
  }

  override get encodedPath(): string {
    return super.encodedPath ?? ''
  }

  override get encodedQuery(): string {
    return super.encodedQuery ?? ''
  }

  override get encodedFragment(): string {
    return super.encodedFragment ?? ''
  }

  override get encodedUserInfo(): string {
    return AUTHORITY.exec(this.authority)?.[1] ?? ''
  }

  override get host(): string {
    return AUTHORITY.exec(this.authority)?.[2] ?? ''
  }

  override get port(): string {
    return AUTHORITY.exec(this.authority)?.[3] ?? '-1'
  }

  override get authority(): string {
    return this.encodedAuthority
  }

  override get userInfo(): string {
    return this.encodedUserInfo
  }

  override get query(): string {
    return this.encodedQuery
  }

  override get fragment(): string {
    return this.encodedFragment
  }

  override get ssp(): string {
    return this.encodedSSP
  }

  override get encodedSSP(): string {
    return this.#uri.slice('file:'.length).replace(/#.*/s, '')
  }

  override toString(...extra: never[]): string {
    refuseArguments(extra)
    return this.#uri
  }

  /** The folder of a file, or the folder itself. */
  getFullDirectoryUri(...extra: never[]): string {
    refuseArguments(extra, parameterError)
    const found = translating(() => statSync(locate(currentProcess(), this.#uri)))
    return found.isDirectory() ? this.#uri : this.#uri.slice(0, this.#uri.lastIndexOf('/'))
  }

  isRemoteUri(...extra: never[]): boolean {
    refuseArguments(extra, parameterError)
    return REMOTE.test(this.#uri)
  }

  override equals(other: URI): boolean {
    if (!(other instanceof URI)) throw invalid('Only a URI can be compared.')
    return this.equalsTo(other)
  }

  override normalize(...extra: never[]): this {
    refuseArguments(extra)
    return super.normalize()
  }

  override checkIsAbsolute(...extra: never[]): boolean {
    refuseArguments(extra)
    return true
  }

  override getQueryValues(key: string): string[] {
    api.parse('getQueryValues', [v.string()], [key])
    return new URLSearchParams(this.encodedQuery).getAll(key)
  }

  protected override validate(): void {
    // A file's name may have any character.
  }
}
