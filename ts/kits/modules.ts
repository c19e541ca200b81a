/** Each platform module that ohkits provides, and its folder here. */
export const PLATFORM_MODULES: Readonly<Record<string, string>> = {
  '@kit.AbilityKit': 'AbilityKit',

  '@kit.AudioKit': 'AudioKit',
  '@ohos.multimedia.audio': 'AudioKit/audio',

  '@kit.BackgroundTasksKit': 'BackgroundTasksKit',
  '@ohos.reminderAgentManager': 'BackgroundTasksKit/reminderAgentManager',

  '@kit.BasicServicesKit': 'BasicServicesKit',
  '@ohos.base': 'BasicServicesKit/base',

  '@kit.CoreSpeechKit': 'CoreSpeechKit',
  '@ohos.ai.asr': 'CoreSpeechKit/asr',
  '@hms.ai.speechRecognizer': 'CoreSpeechKit/speechRecognizer',

  '@kit.NaturalLanguageKit': 'NaturalLanguageKit',
  '@ohos.ai.nlu': 'NaturalLanguageKit/nlu',
  '@hms.ai.nlp.textProcessing': 'NaturalLanguageKit/textProcessing',

  '@kit.NotificationKit': 'NotificationKit',
  '@ohos.notificationManager': 'NotificationKit/notificationManager',

  '@kit.PerformanceAnalysisKit': 'PerformanceAnalysisKit',
  '@ohos.hilog': 'PerformanceAnalysisKit/hilog',
}

/** Whether an import names a module of the platform, provided or not. */
export function isPlatformName(specifier: string): boolean {
  return /^@(kit|ohos|hms|system|arkts)\.[^/]+$/.test(specifier)
}

export function platformModuleUrl(name: string): URL | undefined {
  const folder = PLATFORM_MODULES[name]
  return folder === undefined ? undefined : new URL(`${folder}/index.js`, import.meta.url)
}
