import type { ResponseHeader } from './response.js'

export interface DataReceiveProgressInfo {
  receiveSize: number
  /** 0 if the server has not said. */
  totalSize: number
}

export interface DataSendProgressInfo {
  sendSize: number
  totalSize: number
}

export interface HttpEvents {
  headerReceive: [error: undefined, header: ResponseHeader]
  headersReceive: [header: ResponseHeader]
  dataReceive: [data: ArrayBuffer]
  dataEnd: []
  dataReceiveProgress: [progress: DataReceiveProgressInfo]
  dataSendProgress: [progress: DataSendProgressInfo]
}

export const EVENT_TYPES = [
  'headerReceive',
  'headersReceive',
  'dataReceive',
  'dataEnd',
  'dataReceiveProgress',
  'dataSendProgress',
] as const satisfies (keyof HttpEvents)[]
