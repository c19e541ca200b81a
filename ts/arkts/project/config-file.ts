import { existsSync, readFileSync, statSync } from 'node:fs'
import JSON5 from 'json5'
import * as v from 'valibot'

import { decodeText } from '../../util/decode.js'
import { describeIssue } from '../../util/validate.js'

/** Far above any source or manifest, and below what would exhaust memory. */
const MAX_FILE_BYTES = 32 * 2 ** 20
const MAX_NESTING = 200

/** Something wrong in one of a project's files. */
export class ProjectError extends Error {
  constructor(file: string, line: number | undefined, problem: string, options?: ErrorOptions) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${problem}`, options)
    // The fault is in the user's file, so our own stack would only mislead.
    this.stack = this.message
  }
}

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length

/** A project's file as text, however it was saved. */
export function readText(file: string): string {
  try {
    if (statSync(file).size > MAX_FILE_BYTES)
      throw new Error(`it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`)
    return decodeText(readFileSync(file)).replace(/\r\n?/g, '\n')
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    throw new ProjectError(file, undefined, code === 'ENOENT' ? 'no such file' : message, { cause })
  }
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[^\s{}[\],:"'/]+|[{}[\],:]/g

/** The line of the value at a path of keys, or of the nearest one above it that exists. */
export function lineOfPath(text: string, wanted: readonly unknown[]): number {
  const keys: (string | number)[] = []
  let [previous, best] = ['', { depth: 0, offset: 0 }]
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('/')) continue
    const last = keys.length - 1
    if (token === ':') keys[last] = previous.replace(/^["']|["']$/g, '')
    else if (token === ',') keys[last] = typeof keys[last] === 'number' ? keys[last] + 1 : ''
    else if (token === '}' || token === ']') keys.pop()
    else {
      if (keys.length > best.depth && keys.every((key, at) => key === wanted[at]))
        best = { depth: keys.length, offset: index }
      if (token === '{' || token === '[') keys.push(token === '[' ? 0 : '')
      if (keys.length > MAX_NESTING) break
    }
    previous = token
  }
  return lineAt(text, best.offset)
}

function nesting(text: string): number {
  let [depth, deepest] = [0, 0]
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '{' || token === '[') deepest = Math.max(deepest, ++depth)
    else if (token === '}' || token === ']') depth--
  }
  return deepest
}

/** Reads JSON or JSON5. Any fault is reported with its file and line. */
export function readConfig<Schema extends v.GenericSchema>(
  file: string,
  schema: Schema,
): v.InferOutput<Schema> {
  const text = readText(file)
  if (nesting(text) > MAX_NESTING)
    throw new ProjectError(file, undefined, `it is nested more than ${MAX_NESTING} deep`)
  let value: unknown
  try {
    value = JSON5.parse(text)
  } catch (cause) {
    const { message, lineNumber } = cause as SyntaxError & { lineNumber: number }
    throw new ProjectError(file, lineNumber, message.replace(/^JSON5: | at \d+:\d+$/g, ''), {
      cause,
    })
  }
  const result = v.safeParse(schema, value, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  const line = lineOfPath(text, issue.path?.map(({ key }) => key) ?? [])
  throw new ProjectError(file, line, describeIssue('', issue).replace(/^[.:] ?/, ''))
}

export function readConfigIfAny<Schema extends v.GenericSchema>(
  file: string,
  schema: Schema,
): v.InferOutput<Schema> | undefined {
  return existsSync(file) ? readConfig(file, schema) : undefined
}

export const listOf = <Item extends v.GenericSchema>(
  item: Item,
): v.OptionalSchema<v.ArraySchema<Item, undefined>, readonly []> => v.optional(v.array(item), [])
