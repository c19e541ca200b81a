import type { ModuleDeclaration } from '../../../system/modules/declaration.js'
import { forgetSystemKeys } from './keys.js'

export * as relationalStore from './index.js'
export type { ResultSet as DataShareResultSet, ValuesBucket, ValueType } from './index.js'

export default {
  names: ['@ohos.data.relationalStore'],
  forget: forgetSystemKeys,
} satisfies ModuleDeclaration
