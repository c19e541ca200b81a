import type { AsyncCallback } from '../../../device/operation.js'
import { ExtensionAbility } from '../../../system/abilities/extension-ability.js'
import type { Want } from '../../../system/wants/want.js'
import type { DataSharePredicates } from '../dataSharePredicates/index.js'
import type { ValuesBucket } from '../../../system/database/values.js'

export interface UpdateOperation {
  values: ValuesBucket
  predicates: DataSharePredicates
}

/** The base of the class that shares an app's data. It overrides the calls that it offers. */
export class DataShareExtensionAbility extends ExtensionAbility {
  onCreate?(want: Want, callback: AsyncCallback<void>): void
  insert?(uri: string, values: ValuesBucket, callback: AsyncCallback<number>): void
  batchInsert?(uri: string, values: ValuesBucket[], callback: AsyncCallback<number>): void
  update?(
    uri: string,
    predicates: DataSharePredicates,
    values: ValuesBucket,
    callback: AsyncCallback<number>,
  ): void
  batchUpdate?(
    operations: Record<string, UpdateOperation[]>,
    callback: AsyncCallback<Record<string, number[]>>,
  ): void
  delete?(uri: string, predicates: DataSharePredicates, callback: AsyncCallback<number>): void
  query?(
    uri: string,
    predicates: DataSharePredicates,
    columns: string[],
    callback: AsyncCallback<object>,
  ): void
  normalizeUri?(uri: string, callback: AsyncCallback<string>): void
  denormalizeUri?(uri: string, callback: AsyncCallback<string>): void
}

export default DataShareExtensionAbility
