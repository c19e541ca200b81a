import type { Provided } from '../globals/provided.js'
import { Behaviour } from './behaviour.js'

class Marquee extends Behaviour {
  override text(): string {
    return this.read(this.node.options.src)
  }
}

class Progress extends Behaviour {
  override value(): unknown {
    return this.node.attribute('value') ?? this.node.options.value
  }
}

export const DISPLAY_GLOBALS: Provided = {
  components: { Marquee, Progress },
}
