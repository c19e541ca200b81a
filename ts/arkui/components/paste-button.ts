import { SecurePaste } from '../../device/permissions/secure-paste.js'
import { Behaviour } from './behaviour.js'

const SUCCESS = 0

export class PasteButton extends Behaviour {
  override readonly clickArguments = [SUCCESS]

  override click(): void {
    this.node.process.local(SecurePaste).isGranted = true
  }
}
