import { parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { stringCoded } from '../../../system/database/errors.js'

export const api = new Api('relationalStore', {
  noError: 'undefined',
  argumentError: (reason) => stringCoded(parameterError(reason)),
})
