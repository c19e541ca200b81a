import { common } from '@kit.AbilityKit'
import { rpc } from '@kit.IPCKit'

export const GREET = 1
export const READ_SECRET = 2

export async function connect(context: common.UIAbilityContext): Promise<rpc.IRemoteObject> {
  return new Promise((resolve, reject) => {
    context.connectAppServiceExtensionAbility({ bundleName: 'com.example.vault', abilityName: 'Vault' }, {
      onConnect: (_, remote) => resolve(remote),
      onDisconnect: () => console.info('The vault has gone'),
      onFailed: (code) => reject(new Error(`Cannot connect: ${code}`)),
    })
  })
}

/** The vault's answer, or undefined if it refuses. */
export async function ask(vault: rpc.IRemoteObject, code: number, text: string = ''): Promise<string | undefined> {
  const data = rpc.MessageSequence.create()
  const reply = rpc.MessageSequence.create()
  try {
    data.writeString(text)
    const result = await vault.sendMessageRequest(code, data, reply, new rpc.MessageOption())
    return result.errCode === 0 ? reply.readString() : undefined
  } finally {
    data.reclaim()
    reply.reclaim()
  }
}
