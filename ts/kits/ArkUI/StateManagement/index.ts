import { DECORATORS } from '../../../arkui/state/decorators.js'

export const Type: (type: new () => unknown) => PropertyDecorator = DECORATORS.Type
