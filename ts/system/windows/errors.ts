import { BusinessError } from '../../device/business-error.js'

const error =
  (code: number, lead: string) =>
  (reason: string): BusinessError =>
    new BusinessError(code, `${lead} ${reason}`)

export const repeated = error(1300001, 'Repeated operation.')
export const abnormalState = error(1300002, 'This window state is abnormal.')
export const unauthorized = error(1300004, 'Unauthorized operation.')
export const abnormalContext = error(1300006, 'This window context is abnormal.')
export const invalidParent = error(1300009, 'The parent window is invalid.')
export const wrongStatus = error(
  1300010,
  'The operation is not allowed in the current window status.',
)
