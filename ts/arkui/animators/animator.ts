import { Api } from '../../device/operation.js'
import type { AppProcess } from '../../device/process.js'
import type { Timer } from '../../timers/clock.js'
import { type Easing, parseEasing } from './easing.js'
import { FRAME_MS } from './frames.js'
import { type AnimatorOptions, animatorOptions } from './options.js'

const FOR_EVER = -1

const api = new Api('animator')

type Plan = AnimatorOptions & { curve: Easing }

function planOf(options: AnimatorOptions): Plan {
  const curve = parseEasing(options.easing)
  const { durationMs } = curve
  if (durationMs !== undefined)
    return {
      ...options,
      curve,
      duration: durationMs,
      fill: 'forwards',
      direction: 'normal',
      iterations: 1,
    }
  const { duration, iterations } = options
  const count = iterations === FOR_EVER ? Infinity : iterations < 0 ? 1 : iterations
  return { ...options, curve, duration: Math.max(duration, 0), iterations: count }
}

/** Gives a value for each frame of the device's clock. */
export class AnimatorResult {
  onFrame?: (progress: number) => void
  onFinish?: () => void
  onCancel?: () => void
  onRepeat?: () => void
  onframe?: (progress: number) => void
  onfinish?: () => void
  oncancel?: () => void
  onrepeat?: () => void

  readonly #process: AppProcess
  #plan: Plan
  /** The time played, which is negative during the delay. Undefined unless it is playing or paused. */
  #elapsed: number | undefined
  #isReversed = false
  #timer: Timer | undefined

  /** @internal */
  constructor(process: AppProcess, options: AnimatorOptions) {
    this.#process = process
    this.#plan = planOf(options)
  }

  reset = api.operation('reset', [animatorOptions], (_, options) => {
    this.#stop()
    this.#plan = planOf(options)
  }).sync
  update = this.reset

  play(): void {
    this.#elapsed ??= -this.#plan.delay
    this.#timer ??= this.#process.after(FRAME_MS, () => this.#advance())
  }

  pause(): void {
    this.#timer?.cancel()
    this.#timer = undefined
  }

  /** Plays from the end, or turns back from where it is. */
  reverse(): void {
    if (this.#plan.curve.durationMs !== undefined) return
    const span = this.#length < Infinity ? this.#length : this.#plan.duration
    if (this.#elapsed !== undefined && span > 0)
      this.#elapsed = span - (Math.max(this.#elapsed, 0) % span)
    this.#isReversed = !this.#isReversed
    this.play()
  }

  finish(): void {
    const { fill, iterations } = this.#plan
    const holdsEnd = iterations > 0 && (fill === 'forwards' || fill === 'both')
    const last = iterations < Infinity ? Math.ceil(iterations) - 1 : 0
    if (this.#elapsed === undefined) return
    const value = holdsEnd ? this.#valueAt(last, 1) : this.#valueAt(0, 0)
    this.#stop()
    this.#show(value)
    this.#tell(this.onFinish ?? this.onfinish)
  }

  cancel(): void {
    if (this.#elapsed === undefined) return
    const value = this.#valueAt(0, 0)
    this.#stop()
    this.#show(value)
    this.#tell(this.onCancel ?? this.oncancel)
  }

  /** Only a wish, and the screen has one rate. */
  setExpectedFrameRateRange(_range: object): void {}

  get #length(): number {
    const { duration, iterations } = this.#plan
    return duration === 0 ? 0 : duration * iterations
  }

  #advance(): void {
    const { duration, fill } = this.#plan
    const before = this.#elapsed!
    const elapsed = before + FRAME_MS
    this.#timer = undefined
    if (elapsed >= this.#length) return this.finish()
    this.#elapsed = elapsed
    // Before the app's callbacks, which may stop it.
    this.play()
    if (elapsed < 0) {
      if (fill === 'backwards' || fill === 'both') this.#show(this.#valueAt(0, 0))
      return
    }
    const iteration = Math.floor(elapsed / duration)
    this.#show(this.#valueAt(iteration, (elapsed % duration) / duration))
    if (iteration > Math.max(Math.floor(before / duration), 0))
      this.#tell(this.onRepeat ?? this.onrepeat)
  }

  #valueAt(iteration: number, share: number): number {
    const { begin, end, curve, direction, iterations } = this.#plan
    const turn = this.#isReversed && iterations < Infinity ? iterations - 1 - iteration : iteration
    const isReturn = direction.startsWith('alternate') && turn % 2 === 1
    const isBackwards = (direction.endsWith('reverse') !== isReturn) !== this.#isReversed
    return begin + (end - begin) * curve.at(isBackwards ? 1 - share : share)
  }

  #stop(): void {
    this.pause()
    this.#elapsed = undefined
    this.#isReversed = false
  }

  #show(value: number): void {
    this.#tell(() => (this.onFrame ?? this.onframe)?.(value))
  }

  #tell(callback: (() => void) | undefined): void {
    if (callback) this.#process.deliver(callback)
  }
}

export class Animator {
  static create = api.operation(
    'create',
    [animatorOptions],
    (process, options) => new AnimatorResult(process, options),
  ).sync
  static createAnimator = this.create
}
