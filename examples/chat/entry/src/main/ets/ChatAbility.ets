import { UIAbility } from '@kit.AbilityKit'
import { voipCall } from '@kit.CallServiceKit'
import { notificationManager } from '@kit.NotificationKit'
import { pushService } from '@kit.PushKit'

const log = (error: Error): void => console.error(error.message)

/** A push that arrives in the foreground is ours to show, unless its chat is the one that is open. */
async function onMessage(data: string): Promise<void> {
  const message: Record<string, string> = JSON.parse(data).notification
  if (message.title !== AppStorage.get<string>('openChat')) {
    await notificationManager.publish({
      content: {
        notificationContentType: notificationManager.ContentType.NOTIFICATION_CONTENT_BASIC_TEXT,
        normal: { title: message.title, text: message.body },
      },
    })
  }
}

async function onCall(data: string): Promise<void> {
  const call: Record<string, string> = JSON.parse(JSON.parse(data).data)
  await voipCall.reportIncomingCall({
    callId: call.id,
    userName: call.from,
    voipCallType: voipCall.VoipCallType.VOIP_CALL_VOICE,
    voipCallState: voipCall.VoipCallState.VOIP_CALL_STATE_RINGING,
    abilityName: 'ChatAbility',
  })
}

async function onCallEvent(event: voipCall.VoipCallUiEventInfo): Promise<void> {
  switch (event.voipCallUiEvent) {
    case voipCall.VoipCallUiEvent.VOIP_CALL_EVENT_VOICE_ANSWER:
      return voipCall.reportCallStateChange(event.callId, voipCall.VoipCallState.VOIP_CALL_STATE_ACTIVE)
    case voipCall.VoipCallUiEvent.VOIP_CALL_EVENT_REJECT:
    case voipCall.VoipCallUiEvent.VOIP_CALL_EVENT_HANGUP:
      return voipCall.reportCallStateChange(event.callId, voipCall.VoipCallState.VOIP_CALL_STATE_DISCONNECTED)
  }
}

export default class ChatAbility extends UIAbility {
  onCreate(): void {
    // First, because an event with no subscriber is lost.
    voipCall.on('voipCallUiEvent', (event) => void onCallEvent(event).catch(log))
    pushService.receiveMessage('DEFAULT', this, (payload) => void onMessage(payload.data).catch(log))
    pushService.receiveMessage('VoIP', this, (payload) => void onCall(payload.data).catch(log))
    pushService.getToken().then((token) => console.info(`Push token: ${token}`), log)
    notificationManager.requestEnableNotification(this.context).catch(log)
  }
}
