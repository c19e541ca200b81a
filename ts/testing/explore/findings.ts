import { inspect, types } from 'node:util'

/**
 * A `crash` is an error that escaped the app's code, a `rejection` a promise that it left unhandled,
 * and a `refusal` an action that the device could not carry out.
 */
export type FindingKind = 'crash' | 'rejection' | 'unbuilt' | 'refusal'

export interface Finding {
  kind: FindingKind
  /** The error, or the name that is not built. */
  message: string
  stack: string[]
  count: number
  /** The shortest way to it that was seen, from a launch. */
  steps: string[]
}

const OWN_FILES = new URL('../..', import.meta.url).href
const SOURCE_PLACE = /\.(ets|ts|js):\d+/

function messageOf(cause: unknown): string {
  if (types.isNativeError(cause)) return `${cause.name}: ${cause.message}`
  return typeof cause === 'string' ? cause : inspect(cause)
}

/** The app's frames, which tell two crashes apart, or else all of them. */
function stackOf(cause: unknown): string[] {
  const lines = types.isNativeError(cause) ? String(cause.stack).split('\n') : []
  const frames = lines.filter((line) => /^\s+at /.test(line)).map((line) => line.trim())
  const ofApp = frames.filter((frame) => !frame.includes(OWN_FILES) && SOURCE_PLACE.test(frame))
  return ofApp.length > 0 ? ofApp : frames
}

/** What went wrong on a walk, each distinct thing once. */
export class Findings {
  readonly #found = new Map<string, Finding>()

  get all(): Finding[] {
    return [...this.#found.values()]
  }

  add(kind: FindingKind, cause: unknown, steps: readonly string[]): void {
    const [message, stack] = [messageOf(cause), stackOf(cause)]
    const key = JSON.stringify([kind, message, stack[0]])
    const finding = this.#found.get(key) ?? { kind, message, stack, count: 0, steps: [...steps] }
    finding.count++
    if (steps.length < finding.steps.length) finding.steps = [...steps]
    this.#found.set(key, finding)
  }
}
