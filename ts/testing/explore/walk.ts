import type { TestApp } from '../test-app.js'
import type { TestDevice } from '../test-device.js'
import { type Action, possibleActions } from './actions.js'
import { type Finding, type FindingKind, Findings } from './findings.js'
import { pick, seededRandom } from './random.js'

/** Long enough for a splash page to give way. */
const AFTER_LAUNCH_MS = 5000
/** Long enough for a transition or a debounced handler to end. */
const AFTER_ACTION_MS = 600
/** Node's ten can all be within a kit, and leave out the app's. */
const STACK_FRAMES = 30

export interface Step {
  action: string
  /** The kinds of finding that it met. A step with any has failed. */
  problems: FindingKind[]
}

export interface Exploration {
  bundleName: string
  seed: number
  /** The texts on screen after the first launch. */
  firstScreen: string[]
  steps: Step[]
  findings: Finding[]
}

export interface WalkOptions {
  seed: number
  steps: number
}

const hasCrashed = ({ problems }: Step) => problems.includes('crash')

/** One user's way through an app. */
class Walk {
  readonly #steps: Step[] = []
  readonly #findings = new Findings()
  readonly #tries = new Map<string, number>()
  readonly #random: () => number
  /** The actions since the app's process started. */
  #trail: string[] = []
  readonly #met: { kind: FindingKind; cause: unknown }[] = []

  constructor(
    private readonly device: TestDevice,
    private readonly app: TestApp,
    private readonly options: WalkOptions,
  ) {
    this.#random = seededRandom(`walk ${options.seed}`)
    const { crashed, survived, rejected, unbuiltUsed } = device.system
    for (const event of [crashed, survived])
      event.add((cause: unknown) => this.#meet('crash', cause))
    rejected.add((cause) => this.#meet('rejection', cause))
    unbuiltUsed.add((name) => this.#meet('unbuilt', name))
  }

  async run(): Promise<Exploration> {
    let last = await this.#launch()
    const firstScreen = this.device.screen.texts()
    let isStuck = hasCrashed(last) || this.#isOffScreen()
    while (!isStuck && this.#steps.length < this.options.steps) {
      if (hasCrashed(last)) await this.app.kill()
      if (this.#isOffScreen()) {
        last = await this.#launch()
        isStuck = hasCrashed(last) || this.#isOffScreen()
      } else {
        last = await this.#take(this.#choose(), AFTER_ACTION_MS, 'refusal')
      }
    }
    return {
      bundleName: this.app.bundleName,
      seed: this.options.seed,
      firstScreen,
      steps: this.#steps,
      findings: this.#findings.all,
    }
  }

  #isOffScreen(): boolean {
    const { screen, dialogs } = this.device
    return screen.windows().length === 0 && dialogs.list().length === 0
  }

  /** One of the actions that have been tried least. */
  #choose(): Action {
    const triesOf = ({ key }: Action) => this.#tries.get(key) ?? 0
    const actions = possibleActions(this.device, this.#random)
    const fewest = actions.reduce((least, each) => Math.min(least, triesOf(each)), Infinity)
    const action = pick(
      actions.filter((each) => triesOf(each) === fewest),
      this.#random,
    )
    this.#tries.set(action.key, fewest + 1)
    return action
  }

  async #launch(): Promise<Step> {
    if (!this.app.isRunning) this.#trail = []
    const launch = { description: 'launch', perform: async () => this.app.launch() }
    return this.#take(launch, AFTER_LAUNCH_MS, 'crash')
  }

  async #take(action: Omit<Action, 'key'>, thenMs: number, ifThrown: FindingKind): Promise<Step> {
    this.#trail.push(action.description)
    try {
      await action.perform()
      await this.device.clock.advance(thenMs)
    } catch (error) {
      // A launch rejects with the crash that the device has already told of.
      if (!this.#met.some(({ cause }) => cause === error)) this.#meet(ifThrown, error)
    }
    const met = this.#met.splice(0)
    for (const { kind, cause } of met) this.#findings.add(kind, cause, this.#trail)
    const step = { action: action.description, problems: [...new Set(met.map(({ kind }) => kind))] }
    this.#steps.push(step)
    return step
  }

  #meet(kind: FindingKind, cause: unknown): void {
    this.#met.push({ kind, cause })
  }
}

/** Launches an app and works through its screens. It stops early if a launch crashes or shows nothing. */
export async function explore(
  device: TestDevice,
  app: TestApp,
  options: WalkOptions,
): Promise<Exploration> {
  const { random } = Math
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = STACK_FRAMES
  // What the app draws by lot must repeat too, or its screens would differ from run to run.
  Math.random = seededRandom(`app ${options.seed}`)
  try {
    return await new Walk(device, app, options).run()
  } finally {
    Math.random = random
    Error.stackTraceLimit = stackTraceLimit
  }
}
