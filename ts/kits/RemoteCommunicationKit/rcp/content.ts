import path from 'node:path'

import type { App } from '../../../device/app.js'
import { parameterError } from '../../../device/business-error.js'
import { encodeMultipart, type FormPart } from '../../../system/network/multipart.js'
import { bytesOf } from '../../../system/network/routes.js'
import { readAppFile } from './files.js'

export type FormFieldValue = string | number | boolean | bigint
export type GetDataCallback = (maxSize: number) => ArrayBuffer | Promise<ArrayBuffer>

export interface FormFieldFileValue {
  contentType?: string
  remoteFileName?: string
  contentOrPath: string | { content: string | ArrayBuffer } | GetDataCallback
}

type Fields<Value> = Record<string, Value | Value[]>
export type FormFields = Fields<FormFieldValue>
export type MultipartFormFields = Fields<FormFieldValue | FormFieldFileValue>
export type RequestContent = string | object

export class Form {
  constructor(public fields: FormFields) {}
}

export class MultipartForm {
  constructor(public fields: MultipartFormFields) {}
}

const CHUNK_BYTES = 64 * 1024
const BINARY = 'application/octet-stream'

export async function encodeContent(
  app: App,
  content: RequestContent | null | undefined,
): Promise<{ body?: Uint8Array; contentType?: string }> {
  if (content === undefined || content === null) return {}
  if (content instanceof Form) {
    const pairs = entriesOf(content.fields).map(([name, value]): [string, string] => [
      name,
      String(value),
    ])
    const body = Buffer.from(new URLSearchParams(pairs).toString())
    return { body, contentType: 'application/x-www-form-urlencoded' }
  }
  if (content instanceof MultipartForm) {
    const parts = []
    for (const [name, value] of entriesOf(content.fields))
      parts.push(await partOf(app, name, value))
    return encodeMultipart(parts)
  }
  if (typeof content === 'function')
    return { body: await drain(content as GetDataCallback), contentType: BINARY }
  const body = bytesOf(content)
  if (body) return { body, contentType: typeof content === 'string' ? 'text/plain' : BINARY }
  return { body: Buffer.from(JSON.stringify(content)), contentType: 'application/json' }
}

function entriesOf<Value>(fields: Fields<Value>): [name: string, value: Value][] {
  return Object.entries(fields).flatMap(([name, values = []]) =>
    (Array.isArray(values) ? values : [values]).map((value): [string, Value] => [name, value]),
  )
}

async function partOf(
  app: App,
  name: string,
  value: FormFieldValue | FormFieldFileValue,
): Promise<FormPart> {
  if (typeof value !== 'object') return { name, bytes: Buffer.from(String(value)) }
  const { contentOrPath: source, contentType, remoteFileName } = value
  if (typeof source === 'string') {
    return {
      name,
      fileName: remoteFileName ?? path.posix.basename(source),
      contentType: contentType ?? BINARY,
      bytes: readAppFile(app, source, 'unreadable'),
    }
  }
  const bytes = typeof source === 'function' ? await drain(source) : bytesOf(source?.content)
  if (!bytes) throw parameterError(`The field ${name} has neither content nor a path.`)
  return { name, fileName: remoteFileName, contentType, bytes }
}

/** Asks for data until there is none. */
async function drain(getData: GetDataCallback): Promise<Buffer> {
  const chunks = []
  for (;;) {
    const chunk = bytesOf(await getData(CHUNK_BYTES))
    if (!chunk) throw parameterError('A GetDataCallback must give an ArrayBuffer.')
    if (chunk.length === 0) return Buffer.concat(chunks)
    chunks.push(Buffer.from(chunk))
  }
}
