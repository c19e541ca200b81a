import type { Surface } from '../surface/surface.js'
import { Frame } from '../tree/frame.js'

/** The screen draws some 60 frames a second. */
export const FRAME_MS = 16
const NS_PER_MS = 1e6

/** An app extends it. */
export class FrameCallback {
  onFrame(_frameTimeInNano: number): void {}
  onIdle(_timeLeftInNano: number): void {}
}

/** Calls back in the first frame after a delay. Drawing takes no time, so the whole frame is idle. */
export function postFrameCallback(
  surface: Surface,
  callback: Partial<FrameCallback>,
  delayMs = 0,
): void {
  const { process } = surface
  process.after(Math.max(delayMs, 0) + FRAME_MS, () =>
    surface.enter(() => {
      callback.onFrame?.(process.device.clock.uptime() * NS_PER_MS)
      process.local(Frame).flush()
      callback.onIdle?.(FRAME_MS * NS_PER_MS)
    }),
  )
}
