import type { BigIntStats } from 'node:fs'

import { complete } from '../../../device/stand-ins.js'
import { withNoArguments } from './errors.js'

export enum LocationType {
  LOCAL = 1,
  CLOUD,
}

const NANOSECONDS = 1_000_000_000n
const PERMISSION_BITS = 0o777

export class Stat {
  readonly ino: bigint
  readonly mode: number
  readonly uid: number
  readonly gid: number
  readonly size: number
  /** These three are in seconds. */
  readonly atime: number
  readonly mtime: number
  readonly ctime: number
  readonly atimeNs: bigint
  readonly mtimeNs: bigint
  readonly ctimeNs: bigint
  readonly location = LocationType.LOCAL
  readonly #stats: BigIntStats

  /** @internal */
  constructor(stats: BigIntStats, uid: number) {
    this.#stats = stats
    this.ino = stats.ino
    this.mode = Number(stats.mode) & PERMISSION_BITS
    this.uid = this.gid = uid
    this.size = Number(stats.size)
    this.atimeNs = stats.atimeNs
    this.mtimeNs = stats.mtimeNs
    this.ctimeNs = stats.ctimeNs
    this.atime = Number(stats.atimeNs / NANOSECONDS)
    this.mtime = Number(stats.mtimeNs / NANOSECONDS)
    this.ctime = Number(stats.ctimeNs / NANOSECONDS)
  }

  isBlockDevice = withNoArguments(() => this.#stats.isBlockDevice())
  isCharacterDevice = withNoArguments(() => this.#stats.isCharacterDevice())
  isDirectory = withNoArguments(() => this.#stats.isDirectory())
  isFIFO = withNoArguments(() => this.#stats.isFIFO())
  isFile = withNoArguments(() => this.#stats.isFile())
  isSocket = withNoArguments(() => this.#stats.isSocket())
  isSymbolicLink = withNoArguments(() => this.#stats.isSymbolicLink())
}

complete(Stat.prototype, '@ohos.file.fs#Stat')
complete(Stat.prototype, '@ohos.fileio#Stat')
