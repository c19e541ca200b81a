export { NluClient, NluRequestType, type OnResultListener } from './client.js'
export { NluError, ResponseResult } from './response.js'
