import { demand } from '../../../system/ipc/errors.js'
import { callingProcess, incomingCall } from '../../../system/ipc/identity.js'
import { IRemoteObject, RemoteObject, RemoteProxy } from '../../../system/ipc/remote.js'

const NOT_A_PROXY = 101

function senderIdentity(): string {
  const sender = incomingCall()?.sender
  return sender ? `${sender.app.uid}:${sender.pid}` : ''
}

/** Who sent the request that is being handled. */
export class IPCSkeleton {
  static getCallingPid(): number {
    return callingProcess().pid
  }
  static getCallingUid(): number {
    return callingProcess().app.uid
  }
  static getCallingTokenId(): number {
    return callingProcess().app.tokenId
  }
  static getCallingDeviceID(): string {
    return ''
  }
  static getLocalDeviceID(): string {
    return ''
  }
  static isLocalCalling(): boolean {
    return true
  }

  /** The system's registry of abilities. No app may use it, so it refuses every request. */
  static getContextObject(): IRemoteObject {
    return new RemoteObject('')
  }

  /** Nothing is ever held back, so there is nothing to flush. */
  static flushCmdBuffer(object: IRemoteObject): void {
    demand(object instanceof IRemoteObject, 'a remote object')
  }

  static flushCommands(object: IRemoteObject): number {
    return object instanceof RemoteProxy ? 0 : NOT_A_PROXY
  }

  static resetCallingIdentity(): string {
    const call = incomingCall()
    if (call) call.isReset = true
    return senderIdentity()
  }

  /** It gives back the real sender's identity, and never another. */
  static setCallingIdentity(identity: string): boolean {
    const call = incomingCall()
    if (call && identity === senderIdentity()) call.isReset = false
    return !call?.isReset
  }

  static restoreCallingIdentity(identity: string): void {
    demand(typeof identity === 'string' && identity.length < 40_960, 'an identity')
    IPCSkeleton.setCallingIdentity(identity)
  }
}
