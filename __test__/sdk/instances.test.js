// Objects that the SDK declares as interfaces, and that an app gets from a call.

import test from 'ava'
import { abilityAccessCtrl, bundleManager, featureAbility } from 'ohkits/AbilityKit'
import { preferences, relationalStore } from 'ohkits/ArkData'
import { audio } from 'ohkits/AudioKit'
import { commonEventManager } from 'ohkits/BasicServicesKit'
import { fileIo } from 'ohkits/CoreFileKit'
import { image } from 'ohkits/ImageKit'
import { photoAccessHelper } from 'ohkits/MediaLibraryKit'

import { instanceMembers } from '../../dist/sdk/catalogue.js'
import { inApp } from '../support/device.js'

async function objectsOf(context) {
  const config = { name: 'a.db', securityLevel: relationalStore.SecurityLevel.S1 }
  const store = await relationalStore.getRdbStore(context, config)
  const file = `${context.filesDir}/a.txt`
  const manager = audio.getAudioManager()
  return {
    'application/UIAbilityContext#default': context,
    'application/ApplicationContext#default': context.getApplicationContext(),
    'application/EventHub#default': context.eventHub,
    'application/ProcessInformation#ProcessInformation': (
      await context.getApplicationContext().getRunningProcessInformation()
    )[0],
    'bundleManager/AbilityInfo#AbilityInfo': context.abilityInfo,
    'bundleManager/ApplicationInfo#ApplicationInfo': context.applicationInfo,
    'bundleManager/BundleInfo#BundleInfo': bundleManager.getBundleInfoForSelfSync(0),
    'bundleManager/HapModuleInfo#HapModuleInfo': context.currentHapModuleInfo,
    'app/context#Context': featureAbility.getContext(),
    'commonEvent/commonEventSubscriber#CommonEventSubscriber':
      commonEventManager.createSubscriberSync({ events: ['a'] }),
    '@ohos.abilityAccessCtrl#default.AtManager': abilityAccessCtrl.createAtManager(),
    '@ohos.resourceManager#default.ResourceManager': context.resourceManager,
    '@ohos.data.preferences#default.Preferences': preferences.getPreferencesSync(context, {
      name: 'a',
    }),
    '@ohos.data.relationalStore#default.RdbStore': store,
    '@ohos.data.relationalStore#default.ResultSet': await store.querySql('SELECT 1'),
    '@ohos.data.relationalStore#default.Transaction': await store.createTransaction(),
    '@ohos.file.fs#File': fileIo.openSync(file, fileIo.OpenMode.CREATE),
    '@ohos.file.fs#Stat': fileIo.statSync(file),
    '@ohos.file.fs#Stream': fileIo.createStreamSync(file, 'r'),
    '@ohos.file.fs#RandomAccessFile': fileIo.createRandomAccessFileSync(file),
    '@ohos.file.fs#Watcher': fileIo.createWatcher(file, 2, () => {}),
    '@ohos.fileio#Stat': fileIo.statSync(file),
    '@ohos.file.photoAccessHelper#default.PhotoAccessHelper':
      photoAccessHelper.getPhotoAccessHelper(context),
    '@ohos.multimedia.audio#default.AudioManager': manager,
    '@ohos.multimedia.audio#default.AudioRoutingManager': manager.getRoutingManager(),
    '@ohos.multimedia.audio#default.AudioStreamManager': manager.getStreamManager(),
    '@ohos.multimedia.image#default.ImagePacker': image.createImagePacker(),
    '@ohos.multimedia.image#default.PixelMap': image.createPixelMapSync({
      size: { width: 1, height: 1 },
    }),
  }
}

test(
  'an object has every member of its interface',
  inApp({}, async (t, { context }) => {
    const gaps = {}
    for (const [reference, object] of Object.entries(await objectsOf(context))) {
      const { methods, properties } = instanceMembers(reference)
      t.not(methods.length + properties.length, 0, reference)
      const missing = [...methods, ...properties].filter((name) => !(name in object))
      if (missing.length > 0) gaps[reference] = missing
    }
    t.deepEqual(gaps, {})
  }),
)
