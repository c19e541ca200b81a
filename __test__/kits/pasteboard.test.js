import test from 'ava'
import { unifiedDataChannel, uniformTypeDescriptor as utd } from 'ohkits/ArkData'
import { pasteboard } from 'ohkits/BasicServicesKit'

import { failureCode, inApp, installApp } from '../support/device.js'
import { launchPages } from '../support/project.js'

const reader = { permissions: ['READ_PASTEBOARD'] }
const board = pasteboard.getSystemPasteboard()

test(
  'copying is free, and reading needs the permission',
  inApp({}, async (t, { device }) => {
    await board.setData(pasteboard.createPlainTextData('mine'))
    t.is(device.pasteboard.text(), 'mine')
    t.true(board.hasDataType('text/plain'))
    t.is(await failureCode(board.getData), 201)
    await device.reboot()
    t.is(device.pasteboard.text(), undefined)
  }),
)

test(
  'an app hears what the user copies',
  inApp(reader, async (t, { device }) => {
    const seen = []
    board.on('update', () => seen.push(board.getDataSync().getPrimaryText()))
    await device.pasteboard.copy('see https://example.com')
    t.deepEqual(await board.detectPatterns([0, 1, 2]), [pasteboard.Pattern.URL])
    await device.pasteboard.clear()
    t.deepEqual(seen, ['see https://example.com', undefined])
    t.is(board.getChangeCount(), 1)
  }),
)

test(
  'what is pasted is a copy, with the newest record first',
  inApp(reader, async (t) => {
    const data = pasteboard.createData({
      'text/html': '<b>a</b>',
      'app/own': Uint8Array.of(7).buffer,
    })
    data.addUriRecord('file://com.example.app/a')
    board.setDataSync(data)
    data.removeRecord(0)
    const pasted = await board.getData()
    t.deepEqual(pasted.getMimeTypes(), ['text/uri', 'text/html', 'app/own'])
    t.deepEqual(await pasted.getRecord(1).getData('app/own'), Uint8Array.of(7).buffer)
    t.is(await failureCode(() => pasted.getRecord(2)), '12900001')
    t.is(await failureCode(() => pasteboard.createData('text/plain', 1)), '401')
  }),
)

test(
  'in-app data is hidden from other apps',
  inApp(reader, async (t, { device }) => {
    const data = pasteboard.createPlainTextData('secret')
    data.setProperty({ shareOption: pasteboard.ShareOption.INAPP })
    await board.setData(data)
    const other = await installApp(device, { ...reader, bundleName: 'com.example.other' })
    t.is(await other.run(() => board.getDataSync().getRecordCount()), 0)
    t.is(board.getDataSync().getPrimaryText(), 'secret')
  }),
)

test(
  'unified data may be delayed, and converts both ways',
  inApp(reader, async (t) => {
    const { PlainText, UnifiedData } = unifiedDataChannel
    const holding = (textContent) =>
      new UnifiedData(Object.assign(new PlainText(), { textContent }))
    const data = holding('')
    data.properties.getDelayData = () => holding('late')
    await board.setUnifiedData(data)
    t.is(board.getDataSync().getPrimaryText(), 'late')
    t.is(board.getUnifiedDataSync().getRecords()[0].textContent, 'late')
    await board.setData(pasteboard.createHtmlData('<p>'))
    t.is(board.getUnifiedDataSync().getRecords()[0].htmlContent, '<p>')
  }),
)

test('uniform types have parents, extensions and MIME types', async (t) => {
  t.is(utd.getUniformDataTypeByFilenameExtension('.PNG'), 'general.png')
  t.is(utd.getUniformDataTypeByMIMEType('image/jpeg'), 'general.jpeg')
  t.true(utd.getTypeDescriptor('general.png').belongsTo('general.media'))
  t.false(utd.getTypeDescriptor('general.png').isLowerLevelType('general.png'))
  t.is(utd.getUniformDataTypeByMIMEType('image/*'), 'general.image')
  t.true(utd.getUniformDataTypesByMIMEType('image/*').includes('general.png'))
  t.is(utd.getTypeDescriptor('nothing'), null)
  const flexible = utd.getTypeDescriptor(
    utd.getUniformDataTypeByFilenameExtension('.myext', 'general.image'),
  )
  t.deepEqual(
    [flexible.filenameExtensions, flexible.belongingToTypes],
    [['.myext'], ['general.image']],
  )
  t.is(await failureCode(() => utd.getUniformDataTypeByFilenameExtension('png')), 401)
})

test('a PasteButton stands in for the permission', async (t) => {
  const { device } = await launchPages(t, {
    Index: `
import { pasteboard } from '@kit.BasicServicesKit'
@Entry @Component struct Index {
  @State pasted: string = ''
  build() {
    Column() {
      Text(this.pasted).id('pasted')
      PasteButton().id('paste').onClick((event, result) => {
        if (result === PasteButtonOnClickResult.SUCCESS)
          this.pasted = pasteboard.getSystemPasteboard().getDataSync().getPrimaryText()
      })
    }
  }
}`,
  })
  await device.pasteboard.copy('SAVE20')
  await device.screen.find({ id: 'paste' }).click()
  t.is(device.screen.find({ id: 'pasted' }).text, 'SAVE20')
})
