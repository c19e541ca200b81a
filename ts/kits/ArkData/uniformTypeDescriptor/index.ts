import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { lazy } from '../../../util/lazy.js'
import { Field, flexibleId, parseFlexibleId } from './flexible.js'
import { PRESETS, type TypeRow } from './presets.js'

export * as default from './index.js'

const api = new Api('uniformTypeDescriptor')
const presetsById = lazy(() => new Map(PRESETS.map((row) => [row[0], row])))
const rowOf = (id: string) => presetsById().get(id) ?? parseFlexibleId(id)

const knownType = v.pipe(
  v.string(),
  v.check((id) => rowOf(id) !== undefined, 'Expected the id of a uniform data type'),
)
const extension = v.pipe(v.string(), v.regex(/^\.[^?:=,\\]{1,126}$/, 'Expected ".extension"'))
const mimeType = v.pipe(v.string(), v.regex(/^[^?:=,\\]{1,127}$/, 'Expected a MIME type'))

function descendsFrom(id: string, ancestor: string): boolean {
  const [, parents = []] = rowOf(id) ?? []
  return parents.some((parent) => parent === ancestor || descendsFrom(parent, ancestor))
}

export class TypeDescriptor {
  readonly typeId: string
  readonly belongingToTypes: string[]
  readonly filenameExtensions: string[]
  readonly mimeTypes: string[]

  /** @internal */
  constructor([id, parents, extensions, mimeTypes]: TypeRow = ['', [], [], []]) {
    this.typeId = id
    this.belongingToTypes = [...parents]
    this.filenameExtensions = [...extensions]
    this.mimeTypes = [...mimeTypes]
  }

  belongsTo(type: string): boolean {
    api.parse('belongsTo', [knownType], [type])
    return type === this.typeId || descendsFrom(this.typeId, type)
  }

  isLowerLevelType(type: string): boolean {
    api.parse('isLowerLevelType', [knownType], [type])
    return descendsFrom(this.typeId, type)
  }

  isHigherLevelType(type: string): boolean {
    api.parse('isHigherLevelType', [knownType], [type])
    return descendsFrom(type, this.typeId)
  }

  equals(other: TypeDescriptor): boolean {
    api.parse('equals', [v.instance(TypeDescriptor)], [other])
    return other.typeId === this.typeId
  }
}

export function getTypeDescriptor(typeId: string): TypeDescriptor | null {
  const row = rowOf(...api.parse('getTypeDescriptor', [v.string()], [typeId]))
  return row ? new TypeDescriptor(row) : null
}

/** The presets that have an extension or MIME type, or else one flexible type. */
function typesWith(member: string, field: Field, args: unknown[]): [string, ...string[]] {
  const isExtension = field === Field.EXTENSION
  const schemas = [isExtension ? extension : mimeType, v.optional(knownType)] as const
  const [given, parent] = api.parse(member, schemas, args)
  const wanted = given.toLowerCase()
  const matches = (each: string) =>
    !isExtension && wanted.endsWith('/*') ? each.startsWith(wanted.slice(0, -1)) : each === wanted
  const [first, ...others] = PRESETS.filter(([, , extensions, mimeTypes]) =>
    (isExtension ? extensions : mimeTypes).some((each) => matches(each.toLowerCase())),
  )
    .map(([id]) => id)
    .filter((id) => parent === undefined || id === parent || descendsFrom(id, parent))
  return [first ?? flexibleId(field, wanted, parent), ...others]
}

type Query = [value: string, belongsTo?: string]

export const getUniformDataTypeByFilenameExtension = (...query: Query): string =>
  typesWith('getUniformDataTypeByFilenameExtension', Field.EXTENSION, query)[0]

export const getUniformDataTypesByFilenameExtension = (...query: Query): string[] =>
  typesWith('getUniformDataTypesByFilenameExtension', Field.EXTENSION, query)

export const getUniformDataTypeByMIMEType = (...query: Query): string =>
  typesWith('getUniformDataTypeByMIMEType', Field.MIME_TYPE, query)[0]

export const getUniformDataTypesByMIMEType = (...query: Query): string[] =>
  typesWith('getUniformDataTypesByMIMEType', Field.MIME_TYPE, query)
