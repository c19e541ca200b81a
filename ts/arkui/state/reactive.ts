/** The effect that is running. It is set only within one synchronous call, so devices never meet in it. */
const tracking: { effect: Effect | undefined } = { effect: undefined }

function runAs<T>(effect: Effect | undefined, work: () => T): T {
  const outer = tracking.effect
  tracking.effect = effect
  try {
    return work()
  } finally {
    tracking.effect = outer
  }
}

/** Runs `work` without making the running effect depend on what it reads. */
export function untracked<T>(work: () => T): T {
  return runAs(undefined, work)
}

/** Something that effects can depend on. */
export class Signal {
  #readers: Set<Effect> | undefined

  get isRead(): boolean {
    return Boolean(this.#readers?.size)
  }

  track(): void {
    tracking.effect?.dependOn((this.#readers ??= new Set()))
  }

  notify(): void {
    if (this.#readers) for (const effect of [...this.#readers]) effect.invalidate()
  }
}

/** Work that goes stale when something that it read changes. */
export class Effect {
  readonly #sources: Set<Effect>[] = []
  /** The effects whose writes, one after another, have made it stale. */
  #causes: Set<Effect> | undefined
  #isDisposed = false

  constructor(
    private readonly work: () => void,
    private readonly onStale: (effect: Effect) => void,
  ) {}

  run(): void {
    if (this.#isDisposed) return
    this.#release()
    try {
      runAs(this, this.work)
    } finally {
      this.#causes = undefined
    }
  }

  dependOn(readers: Set<Effect>): void {
    if (readers.has(this) || this.#isDisposed) return
    readers.add(this)
    this.#sources.push(readers)
  }

  /** A change that it brought about itself is ignored, or state set in rendering would never settle. */
  invalidate(): void {
    if (this.#isDisposed) return
    const writer = tracking.effect
    if (writer) {
      if (writer === this || writer.#causes?.has(this)) return
      this.#causes = new Set([...(this.#causes ?? []), ...(writer.#causes ?? []), writer])
    }
    this.onStale(this)
  }

  dispose(): void {
    this.#isDisposed = true
    this.#release()
  }

  #release(): void {
    for (const readers of this.#sources.splice(0)) readers.delete(this)
  }
}

/** A value that can be read and written through. */
export interface Ref<T = unknown> {
  get(): T
  set(value: T): void
}

export class Cell<T = unknown> implements Ref<T> {
  readonly #changed = new Signal()
  #value: T

  constructor(value: T) {
    this.#value = value
  }

  get isRead(): boolean {
    return this.#changed.isRead
  }

  get(): T {
    this.#changed.track()
    return this.#value
  }

  set(value: T): void {
    if (Object.is(value, this.#value)) return
    this.#value = value
    this.#changed.notify()
  }
}

/** Calls back at once whenever something that `read` reads changes. Returns the effect, to dispose. */
export function watch<T>(read: () => T, onChange: (value: T, before: T) => void): Effect {
  let value: T
  const effect = new Effect(
    () => (value = read()),
    () => {
      const before = value
      effect.run()
      untracked(() => onChange(value, before))
    },
  )
  effect.run()
  return effect
}
