import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { ApplicationContext } from '../../../system/context/application-context.js'
import { contextOrigin } from '../../../system/context/origin.js'

export * as default from './index.js'

const api = new Api('application', { badArguments: 'reject' })

export const createModuleContext = api.operation(
  'createModuleContext',
  [contextOrigin, v.string(), v.optional(v.string())],
  (_, { process }, moduleName, moduleOfAnotherBundle) =>
    moduleOfAnotherBundle === undefined
      ? process.local(ApplicationContext).createModuleContext(moduleName)
      : notBuilt('application.createModuleContext with a bundle name'),
).async

export const getApplicationContext = api.operation('getApplicationContext', [], (caller) =>
  caller.local(ApplicationContext),
).sync
