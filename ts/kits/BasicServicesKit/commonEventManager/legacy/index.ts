import { Api } from '../../../../device/operation.js'
import { operations } from '../operations.js'

export * as default from './index.js'
export { Support } from '../support.js'

const api = new Api('commonEvent', { noError: 'code 0' })

export const { createSubscriber, publish, subscribe, unsubscribe } = operations(api, { code: 0 })
