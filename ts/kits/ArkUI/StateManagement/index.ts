export { ConnectOptions, PersistenceV2 } from '../../../arkui/state/persistence-v2.js'
export { Type } from '../../../arkui/state/restore.js'
export { AppStorageV2 } from '../../../arkui/state/storage-v2.js'
export { Binding, MutableBinding, UIUtils } from './ui-utils.js'
