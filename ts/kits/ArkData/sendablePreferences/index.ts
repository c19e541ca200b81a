// The same files as `preferences`, under the names that an app with sendable objects uses.

export * as default from './index.js'
export {
  deletePreferences,
  getPreferences,
  getPreferencesSync,
  MAX_KEY_LENGTH,
  MAX_VALUE_LENGTH,
  type Options,
  type Preferences,
  removePreferencesFromCache,
  removePreferencesFromCacheSync,
} from '../preferences/index.js'
