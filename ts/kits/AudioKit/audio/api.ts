import { refuseInWork } from '../../../device/barred.js'
import { BusinessError, parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { AudioErrors } from './enums.js'

/** The module's habit: 401 for an argument of the wrong type, 6800101 for a wrong value. */
export function audioApi(name: string): Api {
  return new Api(name, {
    precondition: () => refuseInWork('@ohos.multimedia.audio'),
    badArguments: 'reject',
    argumentError: (reason, issue) =>
      issue.kind === 'validation'
        ? new BusinessError(AudioErrors.ERROR_INVALID_PARAM, `Invalid parameter. ${reason}`)
        : parameterError(reason),
  })
}
