// What `MessageSequence` was before API 9. A write says whether it worked, and does not throw.

import { succeeds } from './errors.js'
import { MessageSequence, type Parcelable } from './message-sequence.js'

export type Sequenceable = Parcelable

export class MessageParcel extends MessageSequence {
  static override create(): MessageParcel {
    return new MessageParcel()
  }

  writeSequenceable(value: Sequenceable): boolean {
    return succeeds(() => super.writeParcelable(value))
  }

  readSequenceable(into: Sequenceable): boolean {
    return succeeds(() => super.readParcelable(into))
  }

  writeSequenceableArray(values: Sequenceable[]): boolean {
    return succeeds(() => super.writeParcelableArray(values))
  }

  readSequenceableArray(into: Sequenceable[]): void {
    super.readParcelableArray(into)
  }
}

for (const name of Object.getOwnPropertyNames(MessageSequence.prototype)) {
  if (!/^(write|set|rewind)/.test(name)) continue
  const throwing = Reflect.get(MessageSequence.prototype, name) as (...args: unknown[]) => void
  Reflect.set(MessageParcel.prototype, name, function (this: MessageParcel, ...args: unknown[]) {
    return succeeds(() => throwing.apply(this, args))
  })
}
