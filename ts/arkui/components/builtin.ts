import type { BehaviourClass } from './behaviour.js'

/** One of the platform's components, as the global of its name. */
export class Builtin {
  constructor(
    readonly type: string,
    readonly Behaviour: BehaviourClass | undefined,
  ) {}
}
