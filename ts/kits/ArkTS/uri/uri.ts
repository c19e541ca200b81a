import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { percentDecode, queryPairs } from '../../../util/percent-decode.js'
import {
  faultyPart,
  join,
  normalizePath,
  type Parts,
  schemeSpecificPart,
  serverOf,
  split,
} from './syntax.js'

const SYNTAX_ERROR = 10200002

const api = new Api('URI')
const text = (member: string, value: string) => api.parse(member, [v.string()], [value])[0]

const syntaxError = (part: string, uri: string) =>
  new BusinessError(SYNTAX_ERROR, `Syntax Error. The ${part} of this URI is not valid: ${uri}`)

const encodeKeepingBrackets = (value: string) => value.replace(/[^[\]]+/g, encodeURI)

/** In an IPv6 address, `%` starts the zone. */
const decodeAroundAddress = (value: string) =>
  value.replace(/\[[^[\]]*\]|\[?[^[]*/g, (run) =>
    /^\[.*\]$/s.test(run) ? run : percentDecode(run),
  )

export class URI {
  #text: string
  #parts: Parts

  constructor(uri: string) {
    if (text('constructor', uri) === '') throw parameterError('A URI cannot be empty.')
    if (/^[#:]/.test(uri)) throw syntaxError('start', uri)
    this.#text = uri
    this.#parts = split(uri)
    this.validate(this.#parts)
  }

  static createFromParts(scheme: string, ssp: string, fragment: string): URI {
    api.parse('createFromParts', [v.string(), v.string(), v.string()], [scheme, ssp, fragment])
    const tail = fragment && `#${encodeURIComponent(fragment)}`
    return new URI(`${scheme}:${encodeURIComponent(ssp)}${tail}`)
  }

  get scheme(): string | null {
    return this.#parts.scheme || null
  }

  set scheme(value: string | null) {
    if (value) this.#change({ scheme: value.replace(/:.*/s, '') })
  }

  get host(): string | null {
    return serverOf(this.#parts.authority).host || null
  }

  get port(): string {
    return serverOf(this.#parts.authority).port
  }

  get encodedSSP(): string {
    return schemeSpecificPart(this.#parts)
  }

  set encodedSSP(value: string | null) {
    if (value === null || value.includes('#')) return
    const { scheme, fragment } = this.#parts
    this.#change({ ...split((scheme && `${scheme}:`) + value), fragment })
  }

  get ssp(): string {
    return decodeAroundAddress(this.encodedSSP)
  }

  set ssp(value: string | null) {
    this.encodedSSP = value && encodeKeepingBrackets(value)
  }

  get encodedAuthority(): string | null {
    return this.#parts.authority || null
  }

  set encodedAuthority(value: string | null) {
    if (value !== null) this.#change({ authority: value || undefined, opaque: '' })
  }

  get authority(): string | null {
    return this.encodedAuthority && decodeAroundAddress(this.encodedAuthority)
  }

  set authority(value: string | null) {
    this.encodedAuthority = value && encodeKeepingBrackets(value)
  }

  get encodedUserInfo(): string | null {
    return serverOf(this.#parts.authority).userInfo || null
  }

  set encodedUserInfo(value: string | null) {
    if (value === null) return
    const { host, port } = serverOf(this.#parts.authority)
    if (host === '' || value.includes('@')) return
    this.#change({ authority: (value && `${value}@`) + host + (port === '-1' ? '' : `:${port}`) })
  }

  get userInfo(): string | null {
    return this.encodedUserInfo && percentDecode(this.encodedUserInfo)
  }

  set userInfo(value: string | null) {
    this.encodedUserInfo = value && encodeURIComponent(value)
  }

  get encodedPath(): string | null {
    return this.#parts.path || null
  }

  set encodedPath(value: string | null) {
    if (value !== null) this.#change({ path: value, opaque: '' })
  }

  get path(): string | null {
    return this.encodedPath && percentDecode(this.encodedPath)
  }

  set path(value: string | null) {
    this.encodedPath = value && encodeURI(value)
  }

  get encodedQuery(): string | null {
    return this.#parts.query || null
  }

  set encodedQuery(value: string | null) {
    if (value !== null) this.#change({ query: value, opaque: '' })
  }

  get query(): string | null {
    return this.encodedQuery && percentDecode(this.encodedQuery)
  }

  set query(value: string | null) {
    this.encodedQuery = value && encodeURIComponent(value)
  }

  get encodedFragment(): string | null {
    return this.#parts.fragment || null
  }

  set encodedFragment(value: string | null) {
    if (value !== null) this.#change({ fragment: value })
  }

  get fragment(): string | null {
    return this.encodedFragment && percentDecode(this.encodedFragment)
  }

  set fragment(value: string | null) {
    this.encodedFragment = value && encodeURIComponent(value)
  }

  toString(): string {
    return this.#text.replace(/[^[\]%]+/g, encodeURI)
  }

  equals(other: URI): boolean {
    return this.equalsTo(other)
  }

  equalsTo(other: URI): boolean {
    if (!(other instanceof URI)) throw parameterError('Only a URI can be compared.')
    return join(this.#parts) === join(other.#parts)
  }

  checkIsAbsolute(): boolean {
    return this.#parts.scheme !== ''
  }

  checkRelative(): boolean {
    return !this.checkIsAbsolute()
  }

  checkHierarchical(): boolean {
    return this.checkRelative() || this.encodedSSP.startsWith('/')
  }

  checkOpaque(): boolean {
    return !this.checkHierarchical()
  }

  normalize(): this {
    const { path } = this.#parts
    return this.#with({ path: path && normalizePath(path) })
  }

  getSegment(): string[] {
    return this.#parts.path.split('/').filter(Boolean).map(percentDecode)
  }

  getLastSegment(): string {
    return this.getSegment().at(-1) ?? ''
  }

  addSegment(segment: string): this {
    return this.addEncodedSegment(encodeURIComponent(text('addSegment', segment)))
  }

  addEncodedSegment(segment: string): this {
    const folder = this.#parts.path.replace(/\/$/, '')
    return this.#with({ path: `${folder}/${text('addEncodedSegment', segment)}`, opaque: '' })
  }

  getQueryNames(): string[] {
    return [...new Set(queryPairs(this.#parts.query.replace(/&$/, '')).map(([name]) => name))]
  }

  getQueryValues(key: string): string[] {
    text('getQueryValues', key)
    return queryPairs(this.#parts.query).flatMap(([name, value]) => (name === key ? [value] : []))
  }

  /** Unlike `getQueryValues`, it reads a `+` in the value as a space. */
  getQueryValue(key: string): string | null {
    text('getQueryValue', key)
    const spaced = this.#parts.query.replace(/=[^&]*/g, (value) => value.replaceAll('+', ' '))
    return queryPairs(spaced).find(([name]) => name === key)?.[1] ?? null
  }

  getBooleanQueryValue(key: string, defaultValue: boolean): boolean {
    api.parse('getBooleanQueryValue', [v.string(), v.boolean()], [key, defaultValue])
    const value = this.getQueryValue(key)?.toLowerCase()
    return value === undefined ? defaultValue : value !== 'false' && value !== '0'
  }

  addQueryValue(key: string, value: string): this {
    const pair = [key, value].map((each) => encodeURIComponent(text('addQueryValue', each)))
    const query = [this.#parts.query, pair.join('=')].filter(Boolean).join('&')
    return this.#with({ query, opaque: '' })
  }

  clearQuery(): this {
    return this.#with({ query: '' })
  }

  protected validate(parts: Parts): void {
    const part = faultyPart(parts)
    if (part !== undefined) throw syntaxError(part, join(parts))
  }

  /** As on the platform, a setter ignores a value that would break the grammar. */
  #change(changes: Partial<Parts>): void {
    const parts = { ...this.#parts, ...changes }
    if (faultyPart(parts) !== undefined) return
    this.#parts = parts
    this.#text = join(parts)
  }

  #with(changes: Partial<Parts>): this {
    const Same = this.constructor as new (uri: string) => this
    return new Same(join({ ...this.#parts, ...changes }))
  }
}
