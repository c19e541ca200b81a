import { statSync } from 'node:fs'
import { posix } from 'node:path'
import { unescape } from 'node:querystring'
import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Api } from '../../../device/operation.js'
import { locate, uriOfPath } from '../../../device/uris.js'
import { invalid, translating } from '../fs/errors.js'

const PREFIX = 'file://'
const USER_FILES = '/storage/'
const PARTS = /^file:\/\/([^/?#]*)([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s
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

const text = (member: string, value: string) => api.parse(member, [v.string()], [value])[0]

/** A part that the URI lacks is empty, where `uri.URI` has null. */
export class FileUri {
  readonly scheme = 'file'
  readonly authority: string
  readonly path: string
  readonly name: string
  readonly encodedAuthority: string
  readonly encodedPath: string
  readonly encodedQuery: string
  readonly encodedFragment: string
  readonly encodedUserInfo: string
  readonly host: string
  readonly port: string
  readonly #uri: string

  constructor(uriOrPath: string, ...extra: never[]) {
    refuseArguments(extra)
    if (typeof uriOrPath !== 'string') throw invalid('A FileUri is made from a URI or a path.')
    this.#uri = getUriFromPath(uriOrPath)
    const [, authority = '', path = '', query = '', fragment = ''] = PARTS.exec(this.#uri) ?? []
    const [, userInfo = '', host = '', port = '-1'] = AUTHORITY.exec(authority) ?? []
    this.authority = this.encodedAuthority = authority
    this.encodedPath = path
    this.encodedQuery = query
    this.encodedFragment = fragment
    this.encodedUserInfo = userInfo
    this.host = host
    this.port = port
    this.path = unescape(path)
    this.name = this.path.slice(this.path.lastIndexOf('/') + 1)
  }

  get userInfo(): string {
    return this.encodedUserInfo
  }

  get query(): string {
    return this.encodedQuery
  }

  get fragment(): string {
    return this.encodedFragment
  }

  get ssp(): string {
    return this.encodedSSP
  }

  get encodedSSP(): string {
    return this.#uri.slice('file:'.length).replace(/#.*/s, '')
  }

  toString(...extra: never[]): string {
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

  equals(other: FileUri): boolean {
    if (!(other instanceof FileUri)) throw invalid('Only a FileUri can be compared.')
    return this.#uri === other.#uri
  }

  equalsTo(other: FileUri): boolean {
    if (!(other instanceof FileUri)) throw parameterError('Only a FileUri can be compared.')
    return this.equals(other)
  }

  normalize(...extra: never[]): FileUri {
    refuseArguments(extra)
    if (this.encodedPath === '') return new FileUri(this.#uri)
    // As a relative path, it keeps each `..` that leads above the root.
    const segments = posix.normalize(`.${this.encodedPath}`).split('/')
    return this.#with({ path: `/${segments.filter((each) => each && each !== '.').join('/')}` })
  }

  checkIsAbsolute(...extra: never[]): boolean {
    refuseArguments(extra)
    return true
  }

  checkHierarchical(): boolean {
    return true
  }

  checkOpaque(): boolean {
    return false
  }

  checkRelative(): boolean {
    return false
  }

  getSegment(): string[] {
    return this.encodedPath.split('/').filter(Boolean).map(unescape)
  }

  getLastSegment(): string {
    return this.getSegment().at(-1) ?? ''
  }

  addSegment(segment: string): FileUri {
    return this.addEncodedSegment(encodeURIComponent(text('addSegment', segment)))
  }

  addEncodedSegment(segment: string): FileUri {
    const folder = this.encodedPath.replace(/\/$/, '')
    return this.#with({ path: `${folder}/${text('addEncodedSegment', segment)}` })
  }

  getQueryNames(): string[] {
    return [...new Set(new URLSearchParams(this.encodedQuery).keys())]
  }

  getQueryValues(key: string): string[] {
    return new URLSearchParams(this.encodedQuery).getAll(text('getQueryValues', key))
  }

  getQueryValue(key: string): string | null {
    return this.getQueryValues(key)[0] ?? null
  }

  getBooleanQueryValue(key: string, defaultValue: boolean): boolean {
    api.parse('getBooleanQueryValue', [v.string(), v.boolean()], [key, defaultValue])
    const value = this.getQueryValue(key)?.toLowerCase()
    return value === undefined ? defaultValue : value !== 'false' && value !== '0'
  }

  addQueryValue(key: string, value: string): FileUri {
    const pair = [key, value].map((each) => encodeURIComponent(text('addQueryValue', each)))
    return this.#with({ query: [this.encodedQuery, pair.join('=')].filter(Boolean).join('&') })
  }

  clearQuery(): FileUri {
    return this.#with({ query: '' })
  }

  #with({ path = this.encodedPath, query = this.encodedQuery }): FileUri {
    const fragment = this.encodedFragment && `#${this.encodedFragment}`
    return new FileUri(PREFIX + this.authority + path + (query && `?${query}`) + fragment)
  }
}
