import * as v from 'valibot'

import { Api } from '../../../device/operation.js'
import { integer } from '../../../util/validate.js'

enum AsrAudioSrcType {
  ASR_SRC_TYPE_PCM = 0,
  ASR_SRC_TYPE_FILE = 1,
}

enum AsrEngineType {
  ASR_ENGINE_TYPE_LOCAL = 0,
}

const api = new Api('AsrIntent')
const duration = integer(1, 3_600_000)

/** The settings of a recognition. */
export class AsrIntent {
  static readonly AsrAudioSrcType = AsrAudioSrcType
  static readonly AsrEngineType = AsrEngineType

  #audioSourceType = AsrAudioSrcType.ASR_SRC_TYPE_FILE
  #engineType = AsrEngineType.ASR_ENGINE_TYPE_LOCAL
  #filePath: string | null = null
  #vadFrontWaitMs = 4800
  #vadEndWaitMs = 2000
  #timeoutThresholdMs = 20_000

  getAudioSourceType(): AsrAudioSrcType {
    return this.#audioSourceType
  }

  setAudioSourceType(type: AsrAudioSrcType): void {
    this.#audioSourceType = api.parse('setAudioSourceType', [v.enum(AsrAudioSrcType)], [type])[0]
  }

  getEngineType(): AsrEngineType {
    return this.#engineType
  }

  setEngineType(type: AsrEngineType): void {
    this.#engineType = api.parse('setEngineType', [v.enum(AsrEngineType)], [type])[0]
  }

  getFilePath(): string | null {
    return this.#filePath
  }

  setFilePath(path: string): void {
    this.#filePath = api.parse('setFilePath', [v.string()], [path])[0]
  }

  getVadFrontWaitMs(): number {
    return this.#vadFrontWaitMs
  }

  setVadFrontWaitMs(ms: number): void {
    this.#vadFrontWaitMs = api.parse('setVadFrontWaitMs', [duration], [ms])[0]
  }

  getVadEndWaitMs(): number {
    return this.#vadEndWaitMs
  }

  setVadEndWaitMs(ms: number): void {
    this.#vadEndWaitMs = api.parse('setVadEndWaitMs', [duration], [ms])[0]
  }

  getTimeoutThresholdMs(): number {
    return this.#timeoutThresholdMs
  }

  setTimeoutThresholdMs(ms: number): void {
    this.#timeoutThresholdMs = api.parse('setTimeoutThresholdMs', [duration], [ms])[0]
  }
}
