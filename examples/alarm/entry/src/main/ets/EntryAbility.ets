import { UIAbility } from '@kit.AbilityKit'
import { window } from '@kit.ArkUI'
import { notificationManager } from '@kit.NotificationKit'

export default class EntryAbility extends UIAbility {
  onWindowStageCreate(stage: window.WindowStage): void {
    stage
      .loadContent('pages/Index')
      .then(async () => notificationManager.requestEnableNotification(this.context))
      .catch((error: Error) => console.warn(`Alarms will not ring: ${error.message}`))
  }
}
