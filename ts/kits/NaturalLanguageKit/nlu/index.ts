import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { Tagger } from '../../../text/index.js'
import { describeIssue } from '../../../util/validate.js'

export enum NluRequestType {
  REQUEST_TYPE_LOCAL = 0,
}

export interface ResponseResult {
  code: number
  /** JSON: `{ code, message, pos?: { word, tag }[] }`. */
  responseResult: string
}

const SUCCESS = 0
const PARAMETER_ERROR = 4

const request = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ text: v.pipe(v.string(), v.maxLength(500)) }),
)

const respond = (code: number, message: string, pos?: object[]): ResponseResult => ({
  code,
  responseResult: JSON.stringify({ code, message, pos }),
})

export class NluClient {
  readonly #tagger = new Tagger()

  static getInstance(): NluClient {
    return currentProcess().local(NluClient)
  }

  getWordPos(requestData: string): ResponseResult {
    const parsed = v.safeParse(request, requestData)
    if (!parsed.success) return respond(PARAMETER_ERROR, describeIssue('request', parsed.issues[0]))
    const pos = this.#tagger.tag(parsed.output.text).map(({ word, tag }) => ({ word, tag }))
    return respond(SUCCESS, 'success', pos)
  }
}
