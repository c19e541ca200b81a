/** The system capabilities that ohkits provides. Each covers those whose names go on from it. */
const PROVIDED = `
  Ability.AbilityBase Ability.AbilityRuntime.Core Ability.AbilityRuntime.AbilityCore
  Ability.AbilityRuntime.FAModel AI.NaturalLanguage.TextProcessing AI.SpeechRecognizer
  ArkUI.ArkUI BundleManager.BundleFramework.Core Communication.IPC
  DistributedDataManager.DataShare DistributedDataManager.Preferences
  DistributedDataManager.RelationalStore FileManagement.AppFileService FileManagement.File.FileIO
  FileManagement.PhotoAccessHelper FileManagement.UserFileService Global.ResourceManager
  HiviewDFX.HiLog Multimedia.Audio.Capturer Multimedia.Audio.Core Multimedia.Image.Core
  Multimedia.Image.ImagePacker Multimedia.Image.ImageSource Notification.CommonEvent
  Notification.Emitter Notification.Notification Notification.ReminderAgent
  PowerManager.BatteryManager.Core Push.PushService ResourceSchedule.BackgroundTaskManager
  ResourceSchedule.WorkScheduler Security.AccessToken Startup.SystemInfo Telephony.VoipCallManager
  Test.UiTest Utils.Lang Window.SessionManager WindowManager.WindowManager.Core`
  .trim()
  .split(/\s+/)

export function canIUse(capability: string): boolean {
  return PROVIDED.some((name) => `${capability}.`.startsWith(`SystemCapability.${name}.`))
}
