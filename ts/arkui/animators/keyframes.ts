import { animateTo } from '../rendering/animation.js'
import type { Surface } from '../surface/surface.js'

export interface KeyframeAnimateParam {
  delay?: number
  iterations?: number
  onFinish?: () => void
}

export interface KeyframeState {
  duration: number
  event: () => void
}

/** As on a phone, each key frame's change is made at once, in order. Only the end waits. */
export function keyframeAnimateTo(
  surface: Surface,
  options: KeyframeAnimateParam,
  keyframes: readonly KeyframeState[],
): void {
  const duration = keyframes.reduce((sum, each) => sum + Math.max(each.duration, 0), 0)
  animateTo(surface.process, { ...options, duration }, () => {
    for (const { event } of keyframes) surface.enter(event)
  })
}
