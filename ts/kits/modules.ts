/**
 * Each platform module that ohkits provides, and its folder here. After a `#` comes the export
 * that is the module's default, where several modules share a folder.
 */
const PLATFORM_MODULES: Readonly<Record<string, string>> = {
  '@kit.AbilityKit': 'AbilityKit',
  '@ohos.ability.featureAbility': 'AbilityKit/featureAbility',
  '@ohos.abilityAccessCtrl': 'AbilityKit/abilityAccessCtrl',
  '@ohos.app.ability.AbilityConstant': 'AbilityKit/AbilityConstant',
  '@ohos.app.ability.AbilityStage': 'AbilityKit/AbilityStage',
  '@ohos.app.ability.application': 'AbilityKit/application',
  '@ohos.app.ability.AppServiceExtensionAbility': 'AbilityKit/AppServiceExtensionAbility',
  '@ohos.app.ability.common': 'AbilityKit/common',
  '@ohos.app.ability.ConfigurationConstant': 'AbilityKit/ConfigurationConstant',
  '@ohos.app.ability.contextConstant': 'AbilityKit/contextConstant',
  '@ohos.app.ability.ExtensionAbility': 'AbilityKit/ExtensionAbility',
  '@ohos.app.ability.ServiceExtensionAbility': 'AbilityKit/ServiceExtensionAbility',
  '@ohos.app.ability.UIAbility': 'AbilityKit/UIAbility',
  '@ohos.app.ability.UIServiceExtensionAbility': 'AbilityKit/UIServiceExtensionAbility',
  '@ohos.app.ability.Want': 'AbilityKit/Want',
  '@ohos.app.ability.wantAgent': 'AbilityKit/wantAgent',
  '@ohos.app.ability.wantConstant': 'AbilityKit/wantConstant',
  '@ohos.app.appstartup.StartupConfigEntry': 'AbilityKit/StartupConfigEntry',
  '@ohos.app.appstartup.StartupListener': 'AbilityKit/StartupListener',
  '@ohos.app.appstartup.startupManager': 'AbilityKit/startupManager',
  '@ohos.app.appstartup.StartupTask': 'AbilityKit/StartupTask',
  '@ohos.bundle.bundleManager': 'AbilityKit/bundleManager',
  '@ohos.wantAgent': 'AbilityKit/wantAgent/legacy',

  '@kit.ArkData': 'ArkData',
  '@ohos.application.DataShareExtensionAbility': 'ArkData/DataShareExtensionAbility',
  '@ohos.data.dataShare': 'ArkData/dataShare',
  '@ohos.data.dataSharePredicates': 'ArkData/dataSharePredicates',
  '@ohos.data.preferences': 'ArkData/preferences',
  '@ohos.data.sendablePreferences': 'ArkData/sendablePreferences',
  '@ohos.data.relationalStore': 'ArkData/relationalStore',

  '@kit.ArkTS': 'ArkTS',
  '@ohos.buffer': 'ArkTS/buffer',
  '@arkts.collections': 'ArkTS/collections',
  '@ohos.taskpool': 'ArkTS/taskpool',
  '@ohos.url': 'ArkTS/url',
  '@ohos.util': 'ArkTS/util',
  '@ohos.util.ArrayList': 'ArkTS/containers#ArrayList',
  '@ohos.util.Deque': 'ArkTS/containers#Deque',
  '@ohos.util.HashMap': 'ArkTS/containers#HashMap',
  '@ohos.util.HashSet': 'ArkTS/containers#HashSet',
  '@ohos.util.json': 'ArkTS/json',
  '@ohos.util.LinkedList': 'ArkTS/containers#LinkedList',
  '@ohos.util.List': 'ArkTS/containers#List',
  '@ohos.util.Queue': 'ArkTS/containers#Queue',
  '@ohos.util.Stack': 'ArkTS/containers#Stack',
  '@ohos.util.TreeMap': 'ArkTS/containers#TreeMap',
  '@ohos.util.TreeSet': 'ArkTS/containers#TreeSet',

  '@kit.ArkUI': 'ArkUI',
  '@ohos.arkui.StateManagement': 'ArkUI/StateManagement',
  '@ohos.arkui.UIContext': 'ArkUI/UIContext',
  '@ohos.curves': 'ArkUI/curves',
  '@ohos.display': 'ArkUI/display',
  '@ohos.PiPWindow': 'ArkUI/PiPWindow',
  '@ohos.prompt': 'ArkUI/promptAction',
  '@ohos.promptAction': 'ArkUI/promptAction',
  '@ohos.router': 'ArkUI/router',
  '@ohos.window': 'ArkUI/window',

  '@kit.AudioKit': 'AudioKit',
  '@ohos.multimedia.audio': 'AudioKit/audio',

  '@kit.BackgroundTasksKit': 'BackgroundTasksKit',
  '@ohos.backgroundTaskManager': 'BackgroundTasksKit/backgroundTaskManager/legacy',
  '@ohos.reminderAgent': 'BackgroundTasksKit/reminderAgentManager',
  '@ohos.reminderAgentManager': 'BackgroundTasksKit/reminderAgentManager',
  '@ohos.resourceschedule.backgroundTaskManager': 'BackgroundTasksKit/backgroundTaskManager',
  '@ohos.resourceschedule.workScheduler': 'BackgroundTasksKit/workScheduler',
  '@ohos.WorkSchedulerExtensionAbility': 'BackgroundTasksKit/WorkSchedulerExtensionAbility',

  '@kit.BasicServicesKit': 'BasicServicesKit',
  '@ohos.base': 'BasicServicesKit/base',
  '@ohos.batteryInfo': 'BasicServicesKit/batteryInfo',
  '@ohos.commonEvent': 'BasicServicesKit/commonEventManager/legacy',
  '@ohos.commonEventManager': 'BasicServicesKit/commonEventManager',
  '@ohos.deviceInfo': 'BasicServicesKit/deviceInfo',
  '@ohos.events.emitter': 'BasicServicesKit/emitter',
  '@ohos.systemDateTime': 'BasicServicesKit/systemDateTime',
  '@ohos.systemParameterEnhance': 'BasicServicesKit/systemParameterEnhance',

  '@kit.CallServiceKit': 'CallServiceKit',
  '@hms.telephony.voipCall': 'CallServiceKit/voipCall',

  '@kit.CameraKit': 'CameraKit',
  '@ohos.multimedia.camera': 'CameraKit/camera',
  '@ohos.multimedia.cameraPicker': 'CameraKit/cameraPicker',

  '@kit.CoreFileKit': 'CoreFileKit',
  '@ohos.file.fileuri': 'CoreFileKit/fileUri',
  '@ohos.file.fs': 'CoreFileKit/fs',
  '@ohos.file.hash': 'CoreFileKit/hash',
  '@ohos.file.picker': 'CoreFileKit/picker',
  '@ohos.fileio': 'CoreFileKit/fileio',

  '@kit.CoreSpeechKit': 'CoreSpeechKit',
  '@ohos.ai.asr': 'CoreSpeechKit/asr',
  '@hms.ai.speechRecognizer': 'CoreSpeechKit/speechRecognizer',

  '@hms.security.securityAudit': 'DeviceSecurityKit/securityAudit',

  '@kit.ImageKit': 'ImageKit',
  '@ohos.multimedia.image': 'ImageKit/image',

  '@kit.IPCKit': 'IPCKit',
  '@ohos.rpc': 'IPCKit/rpc',

  '@kit.LocalizationKit': 'LocalizationKit',
  '@ohos.resourceManager': 'LocalizationKit/resourceManager',

  '@kit.MediaLibraryKit': 'MediaLibraryKit',
  '@ohos.file.photoAccessHelper': 'MediaLibraryKit/photoAccessHelper',

  '@kit.NaturalLanguageKit': 'NaturalLanguageKit',
  '@ohos.ai.nlu': 'NaturalLanguageKit/nlu',
  '@hms.ai.nlp.textProcessing': 'NaturalLanguageKit/textProcessing',

  '@kit.NotificationKit': 'NotificationKit',
  '@ohos.notification': 'NotificationKit/notificationManager/legacy',
  '@ohos.notificationManager': 'NotificationKit/notificationManager',

  '@kit.PerformanceAnalysisKit': 'PerformanceAnalysisKit',
  '@ohos.hilog': 'PerformanceAnalysisKit/hilog',
  '@ohos.hiviewdfx.hiAppEvent': 'PerformanceAnalysisKit/hiAppEvent',

  '@kit.PushKit': 'PushKit',
  '@hms.core.push.pushCommon': 'PushKit/pushCommon',
  '@hms.core.push.pushService': 'PushKit/pushService',
  '@hms.core.push.RemoteNotificationExtensionAbility': 'PushKit/RemoteNotificationExtensionAbility',

  '@kit.TestKit': 'TestKit',
  '@ohos.app.ability.abilityDelegatorRegistry': 'TestKit/abilityDelegatorRegistry',
  '@ohos.application.abilityDelegatorRegistry': 'TestKit/abilityDelegatorRegistry',
  '@ohos.application.testRunner': 'TestKit/TestRunner',
  '@ohos.UiTest': 'TestKit/UiTest',
  '@ohos/hamock': 'TestKit/hamock',
  '@ohos/hypium': 'TestKit/hypium',
}

/** The kits, modules and packages of which ohkits has built something. */
export const providedModules = (): string[] => Object.keys(PLATFORM_MODULES)

/** Whether an import names a module of the platform, provided or not. */
export function isPlatformName(specifier: string): boolean {
  return (
    /^@(kit|ohos|hms|system|arkts)\.[^/]+$/.test(specifier) ||
    Object.hasOwn(PLATFORM_MODULES, specifier)
  )
}

export interface PlatformModule {
  folder: string
  url: URL
  /** The export that is its default, where that has another name. */
  main?: string | undefined
}

export function platformModule(name: string): PlatformModule | undefined {
  const [folder, main] = PLATFORM_MODULES[name]?.split('#') ?? []
  return folder === undefined
    ? undefined
    : { folder, main, url: new URL(`${folder}/index.js`, import.meta.url) }
}
