import { BusinessError } from '../../../device/business-error.js'

export type { AsyncCallback, Callback } from '../../../device/operation.js'
export type ErrorCallback<T extends Error = BusinessError> = (err: T) => void
export { BusinessError }
