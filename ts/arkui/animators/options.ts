import * as v from 'valibot'

const FILLS = ['none', 'forwards', 'backwards', 'both']

export interface AnimatorOptions {
  duration: number
  easing: string
  delay: number
  fill: string
  direction: string
  iterations: number
  begin: number
  end: number
}

export class SimpleAnimatorOptions {
  /** @internal */
  readonly options: AnimatorOptions

  constructor(begin: number, end: number) {
    this.options = {
      duration: 1000,
      easing: 'ease',
      delay: 0,
      fill: 'forwards',
      direction: 'normal',
      iterations: 1,
      begin,
      end,
    }
  }

  duration = (duration: number): this => this.#with({ duration })
  easing = (easing: string): this => this.#with({ easing })
  delay = (delay: number): this => this.#with({ delay })
  fill = (mode: number): this => this.#with({ fill: FILLS[mode] ?? 'forwards' })
  direction = (direction: string): this => this.#with({ direction })
  iterations = (iterations: number): this => this.#with({ iterations })

  #with(changes: Partial<AnimatorOptions>): this {
    Object.assign(this.options, changes)
    return this
  }
}

export const animatorOptions: v.GenericSchema<
  Partial<AnimatorOptions> | SimpleAnimatorOptions,
  AnimatorOptions
> = v.pipe(
  v.custom<Partial<AnimatorOptions> | SimpleAnimatorOptions>(() => true),
  v.transform((given): unknown => (given instanceof SimpleAnimatorOptions ? given.options : given)),
  v.object({
    duration: v.optional(v.number(), 0),
    easing: v.optional(v.string(), 'ease'),
    delay: v.optional(v.number(), 0),
    fill: v.optional(v.string(), 'none'),
    direction: v.optional(v.string(), 'normal'),
    iterations: v.optional(v.number(), 1),
    begin: v.optional(v.number(), 0),
    end: v.optional(v.number(), 1),
  }),
)
