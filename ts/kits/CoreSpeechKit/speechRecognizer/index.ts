import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { NO_ENGINE, SpeechService } from '../service.js'
import { LANGUAGE } from '../session.js'
import { SpeechRecognitionEngine } from './engine.js'
import { RecognizerError } from './errors.js'
import type { CreateEngineParams } from './types.js'

export * as default from './index.js'
export type * from './types.js'
export type { SpeechRecognitionEngine }

const createFailed = (reason: string) =>
  new BusinessError(RecognizerError.CREATE_FAILED, `Create engine failed. ${reason}`)

const api = new Api('speechRecognizer', { badArguments: 'reject', argumentError: createFailed })

const createParams = v.object({
  language: v.literal(LANGUAGE),
  online: v.picklist([0, 1]),
  extraParams: v.optional(v.object({ recognizerMode: v.optional(v.picklist(['short', 'long'])) })),
}) as v.GenericSchema<CreateEngineParams>

export const createEngine = api.operation('createEngine', [createParams], (caller, params) => {
  const { transcriber, sessions } = caller.device.service(SpeechService)
  if (transcriber === undefined) throw createFailed(NO_ENGINE)
  if ([...sessions].some(({ app }) => app !== caller.app)) {
    throw new BusinessError(RecognizerError.BUSY, 'The engine is busy with another app.')
  }
  return new SpeechRecognitionEngine(caller, params.extraParams?.recognizerMode === 'long')
}).async
