export * as dataShare from './dataShare/index.js'
export { DataShareExtensionAbility } from './DataShareExtensionAbility/index.js'
export * as dataSharePredicates from './dataSharePredicates/index.js'
export * as preferences from './preferences/index.js'
export * as relationalStore from './relationalStore/index.js'
export * as sendablePreferences from './sendablePreferences/index.js'
export type {
  ResultSet as DataShareResultSet,
  ValuesBucket,
  ValueType,
} from './relationalStore/index.js'
