import { abilityAccessCtrl, AppServiceExtensionAbility, bundleManager } from '@kit.AbilityKit'
import { rpc } from '@kit.IPCKit'

const GREET = 1
const READ_SECRET = 2

class VaultStub extends rpc.RemoteObject {
  async onRemoteMessageRequest(code: number, data: rpc.MessageSequence, reply: rpc.MessageSequence): Promise<boolean> {
    if (code === GREET) {
      const caller = await bundleManager.getBundleNameByUid(rpc.IPCSkeleton.getCallingUid())
      reply.writeString(`${data.readString()}, ${caller}`)
      return true
    }
    const status = abilityAccessCtrl
      .createAtManager()
      .verifyAccessTokenSync(rpc.IPCSkeleton.getCallingTokenId(), 'ohos.permission.CAMERA')
    if (code !== READ_SECRET || status !== abilityAccessCtrl.GrantStatus.PERMISSION_GRANTED) {
      return false
    }
    reply.writeString('芝麻开门')
    return true
  }
}

export default class Vault extends AppServiceExtensionAbility {
  onConnect(): rpc.RemoteObject {
    return new VaultStub('com.example.vault')
  }
}
