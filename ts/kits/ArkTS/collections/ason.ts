import { types } from 'node:util'
import * as v from 'valibot'

import { BusinessError, PARAMETER_ERROR, parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { HashMap, HashSet } from '../containers/index.js'
import { BigIntMode, MAX_DEPTH, readJson } from '../json/reader.js'
import * as shared from './containers.js'
import { ParsedObject } from './members.js'

export { BigIntMode }

export enum ParseReturnType {
  OBJECT,
  MAP,
}

export interface ParseOptions {
  bigIntMode?: BigIntMode
  parseReturnType?: ParseReturnType
}

const api = new Api('ASON')
const PARSE_ARGUMENTS = [
  v.string(),
  v.nullish(v.never('A reviver is not supported')),
  v.nullish(
    v.object({
      bigIntMode: v.optional(v.enum(BigIntMode), BigIntMode.DEFAULT),
      parseReturnType: v.optional(v.enum(ParseReturnType), ParseReturnType.OBJECT),
    }),
    {},
  ),
] as const

const AS_MAP = {
  objectName: 'MAP',
  object: (entries: [string, unknown][]) => new shared.Map(entries),
}
const AS_OBJECT = {
  object: (entries: [string, unknown][]): unknown =>
    Object.seal(Object.setPrototypeOf(Object.fromEntries(entries), ParsedObject.prototype)),
}

export function parse(text: string, reviver?: undefined, options?: ParseOptions): unknown {
  const [, , chosen] = api.parse('parse', PARSE_ARGUMENTS, [text, reviver, options])
  try {
    return readJson(text, {
      bigIntMode: chosen.bigIntMode,
      array: (items) => shared.Array.from(items),
      ...(chosen.parseReturnType === ParseReturnType.MAP ? AS_MAP : AS_OBJECT),
    })
  } catch (error) {
    throw error instanceof SyntaxError ? new BusinessError(PARAMETER_ERROR, error.message) : error
  }
}

function membersOf(value: object): Iterable<[unknown, unknown]> {
  if (value instanceof Map) return value
  // A HashMap's undefined key is left out, unlike a Map's.
  if (value instanceof HashMap) return [...value].filter(([key]) => key !== undefined)
  return Object.entries(value)
}

function write(given: unknown, key: string, parents: Set<object>): string | undefined {
  const { toJSON } = Object(given) as { toJSON?: unknown }
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, key) : given
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null || types.isBoxedPrimitive(value))
    return JSON.stringify(value)
  if (parents.has(value))
    throw new BusinessError(
      PARAMETER_ERROR,
      'stack contains value, usually caused by circular structure',
    )
  if (parents.size === MAX_DEPTH) throw parameterError(`JSON may nest ${MAX_DEPTH} levels at most`)
  parents.add(value)
  const parts: string[] = []
  const isList = Array.isArray(value) || value instanceof Set || value instanceof HashSet
  if (isList)
    for (const item of value) parts.push(write(item, `${parts.length}`, parents) ?? 'null')
  else
    for (const [name, member] of membersOf(value)) {
      const text = write(member, String(name), parents)
      if (text !== undefined) parts.push(`${JSON.stringify(String(name))}:${text}`)
    }
  parents.delete(value)
  return isList ? `[${parts.join()}]` : `{${parts.join()}}`
}

/** Like `JSON.stringify`, but it also writes bigints, maps and sets. */
export const stringify = (value: unknown): string => write(value, '', new Set()) as string
