import { common } from '@kit.AbilityKit'
import { dataSharePredicates } from '@kit.ArkData'
import { audio } from '@kit.AudioKit'
import { fileIo as fs, picker } from '@kit.CoreFileKit'
import { image } from '@kit.ImageKit'
import { photoAccessHelper as photos } from '@kit.MediaLibraryKit'

/** Lets the user pick a photo, and gives the path of a JPEG thumbnail of it. */
export async function pickThumbnail(context: common.Context): Promise<string | undefined> {
  const picked = await new photos.PhotoViewPicker().select({ maxSelectNumber: 1 })
  if (picked.photoUris.length === 0) {
    return undefined
  }
  const predicates = new dataSharePredicates.DataSharePredicates().equalTo('uri', picked.photoUris[0])
  const found = await photos.getPhotoAccessHelper(context).getAssets({ fetchColumns: [], predicates })
  const thumbnail = await (await found.getFirstObject()).getThumbnail({ width: 64, height: 64 })
  const path = `${context.cacheDir}/thumbnail.jpg`
  const file = fs.openSync(path, fs.OpenMode.WRITE_ONLY | fs.OpenMode.CREATE | fs.OpenMode.TRUNC)
  try {
    await image.createImagePacker().packToFile(thumbnail, file.fd, { format: 'image/jpeg', quality: 90 })
  } finally {
    fs.closeSync(file)
  }
  return path
}

/** Records 16 kHz mono PCM to a file that the user chooses. */
export async function recordVoiceNote(context: common.Context, durationMs: number): Promise<void> {
  const uris = await new picker.AudioViewPicker(context).save({ newFileNames: ['note.pcm'] })
  if (uris.length === 0) {
    return
  }
  const capturer = await audio.createAudioCapturer({
    streamInfo: {
      samplingRate: audio.AudioSamplingRate.SAMPLE_RATE_16000,
      channels: audio.AudioChannel.CHANNEL_1,
      sampleFormat: audio.AudioSampleFormat.SAMPLE_FORMAT_S16LE,
      encodingType: audio.AudioEncodingType.ENCODING_TYPE_RAW,
    },
    capturerInfo: { source: audio.SourceType.SOURCE_TYPE_MIC, capturerFlags: 0 },
  })
  const file = fs.openSync(uris[0], fs.OpenMode.WRITE_ONLY)
  try {
    capturer.on('readData', (chunk: ArrayBuffer) => fs.writeSync(file.fd, chunk))
    await capturer.start()
    await new Promise<void>((resolve) => setTimeout(resolve, durationMs))
  } finally {
    await capturer.release()
    fs.closeSync(file)
  }
}
