import path from 'node:path'
import * as v from 'valibot'

import { Descriptors, type OpenFile } from '../../../device/descriptors.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { parseUri } from '../../../device/uris.js'
import { Listeners } from '../../../util/listeners.js'
import { fileError, fileOperation, invalid, translating, withNoArguments } from './errors.js'
import { fileOf } from './io.js'

/** The advisory locks on a device's files. */
class Locks {
  readonly released = new Listeners()
  /** Each holder, and whether it holds its file alone. */
  readonly #holders = new Map<OpenFile, boolean>()

  tryLock(file: OpenFile, isExclusive: boolean): boolean {
    const conflicts = ([other, isAlone]: [OpenFile, boolean]) =>
      other !== file && other.hostPath === file.hostPath && (isAlone || isExclusive)
    if ([...this.#holders].some(conflicts)) return false
    if (!this.#holders.has(file)) file.onClose.push(() => this.unlock(file))
    this.#holders.set(file, isExclusive)
    return true
  }

  unlock(file: OpenFile): void {
    if (this.#holders.delete(file)) this.released.emit()
  }
}

const exclusive = v.optional(v.boolean(), false)

export class File {
  readonly #owner: AppProcess
  readonly #path: string

  /** @internal */
  constructor(
    owner: AppProcess,
    readonly fd: number,
  ) {
    const opened = fileOf(owner, fd).path
    this.#owner = owner
    this.#path = path.posix.normalize(parseUri(opened)?.path ?? opened)
  }

  /** @internal */
  get isOpen(): boolean {
    return this.#owner.local(Descriptors).has(this.fd)
  }

  get path(): string {
    if (this.isOpen) return this.#path
    throw invalid('the file is closed')
  }

  get name(): string {
    return path.posix.basename(this.path)
  }

  getParent = withNoArguments(() => path.posix.dirname(this.path))

  lock = fileOperation('lock', [exclusive], async (_, isExclusive) => {
    const locks = this.#locks
    // The file is looked up at each try, because it may close while it waits.
    while (!locks.tryLock(this.#file, isExclusive)) {
      await new Promise<void>((resolve) => {
        const stop = locks.released.add(() => resolve(stop()))
      })
    }
  }).async

  tryLock = fileOperation('tryLock', [exclusive], (_, isExclusive) => {
    if (!this.#locks.tryLock(this.#file, isExclusive))
      throw fileError('EAGAIN', `${this.#path} is locked`)
  }).sync

  unlock = withNoArguments(() => this.#locks.unlock(this.#file))

  get #locks(): Locks {
    return this.#owner.device.service(Locks)
  }

  get #file(): OpenFile {
    return translating(() => fileOf(this.#owner, this.fd))
  }
}

complete(File.prototype, '@ohos.file.fs#File')
