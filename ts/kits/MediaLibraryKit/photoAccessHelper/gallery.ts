import type { Device } from '../../../device/device.js'
import { settle } from '../../../device/settle.js'
import { type MediaItem, MediaLibrary } from '../../../system/media/library.js'

/** The user's photos and videos, and what the user does in the photo picker. */
export class GalleryControls {
  readonly #device: Device
  readonly #library: MediaLibrary

  /** @internal */
  constructor(device: Device) {
    this.#device = device
    this.#library = device.service(MediaLibrary)
  }

  /** Adds a file of the host's, and gives its URI. */
  add(file: string): string {
    return this.#library.add(file).uri
  }

  list(): MediaItem[] {
    return structuredClone(this.#library.items)
  }

  /** Picks files or URIs in the picker that is open, or else in the next. */
  async pick(items: string | readonly string[], { isOriginal = false } = {}): Promise<void> {
    this.#library.choices.make({
      items: [items].flat().map((item) => this.#library.add(item)),
      isOriginal,
    })
    await settle(this.#device)
  }

  async cancel(): Promise<void> {
    this.#library.choices.make()
    await settle(this.#device)
  }
}
