import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import type { Resource } from '../../../device/resources.js'
import { Array as SendableArray } from '../../ArkTS/collections/index.js'

export * as default from './index.js'
export type { Resource } from '../../../device/resources.js'

export interface SendableResource extends Omit<Resource, 'params'> {
  params?: SendableArray<unknown>
}

const api = new Api('sendableResourceManager', { throwsStringCodes: true })

const resource = v.object({
  bundleName: v.string(),
  moduleName: v.string(),
  id: v.number(),
  type: v.optional(v.number()),
  params: v.optional(
    v.custom<Iterable<unknown>>(
      (value) => Array.isArray(value) || value instanceof SendableArray,
      'Expected an array',
    ),
  ),
})

export const resourceToSendableResource = api.operation(
  'resourceToSendableResource',
  [resource],
  (_, { params, ...fields }): SendableResource => ({
    ...fields,
    ...(params && { params: SendableArray.from([...params]) }),
  }),
).sync

export const sendableResourceToResource = api.operation(
  'sendableResourceToResource',
  [resource],
  (_, { params, ...fields }): Resource => ({ ...fields, ...(params && { params: [...params] }) }),
).sync
