import { lstatSync, mkdirSync, readlinkSync } from 'node:fs'
import path from 'node:path'

export const STORAGE_ROOT = '/data/storage'

const MAX_LINKS = 40

/** A failure as the host's file system would report it. */
export function systemError(code: string, message: string): NodeJS.ErrnoException {
  return Object.assign(new Error(`${code}: ${message}`), { code })
}

const segmentsOf = (appPath: string) =>
  appPath.split('/').filter((segment) => segment !== '' && segment !== '.')

/**
 * An app's view of the file system, in which its data folder is `/data/storage`. Links and `..`
 * are followed here, in the app's terms. The host never sees either, so neither can lead out.
 */
export class Sandbox {
  readonly #made = new Set<string>()

  constructor(private readonly root: string) {}

  /** Makes one of the folders that the system provides, and gives its path back. */
  provide(appPath: string): string {
    if (!this.#made.has(appPath)) mkdirSync(this.toHost(appPath), { recursive: true })
    this.#made.add(appPath)
    return appPath
  }

  /** Tells it that the app's data has been wiped. */
  forgetFolders(): void {
    this.#made.clear()
  }

  /** With `follow` off, a link at the very end stands for itself. */
  toHost(appPath: string, { follow = true } = {}): string {
    const host = this.#onHost(this.#resolve(appPath, follow))
    if (host !== undefined) return appPath.endsWith('/') && follow ? host + path.sep : host
    throw systemError('ENOENT', `${appPath} is outside ${STORAGE_ROOT}`)
  }

  #resolve(appPath: string, follow: boolean): string[] {
    if (appPath.includes('\0') || (path.sep === '\\' && /[\\:]/.test(appPath))) {
      throw systemError('EINVAL', 'the path has a character that this host does not allow')
    }
    const done: string[] = []
    const ahead = segmentsOf(appPath).reverse()
    for (let segment, links = 0; (segment = ahead.pop()) !== undefined;) {
      if (segment === '..') {
        done.pop()
        continue
      }
      done.push(segment)
      const target = follow || ahead.length > 0 ? this.#linkAt(done) : undefined
      if (target === undefined) continue
      if (++links > MAX_LINKS) throw systemError('ELOOP', `${appPath} has too many links`)
      done.length = target.startsWith('/') ? 0 : done.length - 1
      ahead.push(...segmentsOf(target).reverse())
    }
    return done
  }

  #onHost([first, second, ...rest]: string[]): string | undefined {
    return `/${first}/${second}` === STORAGE_ROOT ? path.join(this.root, ...rest) : undefined
  }

  #linkAt(segments: string[]): string | undefined {
    const host = this.#onHost(segments)
    // The data folder itself may be a link of the user's.
    if (host === undefined || host === this.root) return undefined
    if (!lstatSync(host, { throwIfNoEntry: false })?.isSymbolicLink()) return undefined
    return readlinkSync(host).replaceAll(path.sep, '/')
  }
}
