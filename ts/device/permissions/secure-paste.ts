import type { AppProcess } from '../process.js'

/** A press on a `PasteButton` lets a process read the pasteboard, until it leaves the foreground. */
export class SecurePaste {
  isGranted = false

  constructor(process: AppProcess) {
    const stop = process.app.foregroundChanged.add((isForeground) => {
      if (!isForeground) this.isGranted = false
    })
    process.onExit(stop)
  }
}
