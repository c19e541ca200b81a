import { describe, expect, it } from '@ohos/hypium'
import { currentDevice } from 'ohkits/testing'
import { ask, connect, GREET, READ_SECRET } from '../../../main/ets/VaultClient'

export default function vaultTests() {
  describe('the vault', () => {
    it('knows who is calling', 0, async () => {
      expect(await ask(await connect(getContext()), GREET, '你好')).assertEqual('你好, com.example.client')
    })

    it('keeps its secret from a caller with no permission', 0, async () => {
      const vault = await connect(getContext())
      expect(await ask(vault, READ_SECRET)).assertUndefined()
      currentDevice().permissions.grant('com.example.client', 'ohos.permission.CAMERA')
      expect(await ask(vault, READ_SECRET)).assertEqual('芝麻开门')
    })

    it('fails a call once it has died', 0, async () => {
      const vault = await connect(getContext())
      await currentDevice().app('com.example.vault').kill()
      const code = await ask(vault, GREET).catch((error: BusinessError) => error.code)
      expect(code).assertEqual(1900008)
    })
  })
}
