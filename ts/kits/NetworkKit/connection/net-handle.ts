import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { lookUp } from './look-up.js'

const api = new Api('NetHandle')

const getAddressesByName = api.operation('getAddressesByName', [v.string()], lookUp).async
const getAddressByName = api.operation('getAddressByName', [v.string()], async (caller, host) => {
  const [first] = await lookUp(caller, host)
  return first
}).async

/** A `netId` of 0 stands for no network. */
export class NetHandle {
  /** @internal */
  constructor(public netId: number) {}

  get getAddressesByName(): typeof getAddressesByName {
    return getAddressesByName
  }

  get getAddressByName(): typeof getAddressByName {
    return getAddressByName
  }
}
