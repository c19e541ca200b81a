import test from 'ava'
import { buffer, convertxml, uri, url, xml } from 'ohkits/ArkTS'
import { fileUri } from 'ohkits/CoreFileKit'

import { currentProcess } from '../../dist/device/current.js'
import { inApp } from '../support/device.js'
import { seeded } from '../support/random.js'

const PIECES = [...`ab <>&"'%+=?#/:[]中😀`, ']]>', '&amp;', '%41']

const textFrom = (random) =>
  `x${Array.from({ length: random.below(8) }, () => random.pick(PIECES)).join('')}`
const bytesOf = (text, encoding) => new Uint8Array(Buffer.from(text, encoding)).buffer
const convert = (text, options) => new convertxml.ConvertXML().fastConvertToJSObject(text, options)

function events(bytes, describe = (type, info) => [type, info.getName(), info.getText()]) {
  const seen = []
  new xml.XmlPullParser(bytes).parseXml({
    tokenValueCallbackFunction: (type, info) => seen.push(describe(type, info)) > 0,
  })
  return seen.slice(1, -1)
}

test('a URI has its parts, decoded, and null for those that it lacks', (t) => {
  const parsed = new uri.URI('http://me@[::1%25a]:80/a/../b%20c?q=%E4%B8%AD%BD')
  t.like(parsed, {
    userInfo: 'me',
    port: '80',
    path: '/a/../b c',
    query: 'q=中%BD',
    fragment: null,
  })
  t.is(parsed.normalize().encodedPath, '/b%20c')
  t.like(new uri.URI('mailto:a@b.c'), { ssp: 'a@b.c', host: null, path: null })
  t.throws(() => new uri.URI('http://a/^'), { code: 10200002 })
  t.throws(() => new uri.URI(''), { code: 401 })
})

test("a URI's setters encode, and ignore what breaks the grammar", (t) => {
  const changed = new uri.URI('http://host/a')
  changed.scheme = '1bad'
  changed.userInfo = 'a@b'
  changed.fragment = '#'
  t.is(changed.toString(), 'http://a%40b@host/a#%23')
})

test('any text survives in a segment or a query', (t) => {
  const random = seeded(1)
  for (let round = 0; round < 200; round++) {
    const [segment, name, value] = [textFrom(random), textFrom(random), textFrom(random)]
    const built = new uri.URI('app://host').addSegment(segment).addQueryValue(name, value)
    const parsed = new uri.URI(built.toString())
    t.deepEqual([parsed.getSegment(), parsed.getQueryValue(name)], [[segment], value])
    t.deepEqual(
      [...new url.URLParams(new url.URLParams([[name, value]]).toString())],
      [[name, value]],
    )
  }
})

test(
  'a FileUri is a URI',
  inApp({}, (t) => {
    const file = new fileUri.FileUri('file://docs/a[1]').addSegment('b')
    t.true(file instanceof uri.URI)
    t.is(file.name, 'b')
  }),
)

test("a URL's params are checked, and reach it", (t) => {
  const parsed = url.URL.parseURL('/a?x=1', 'https://example.com')
  parsed.params.append('y', '中')
  t.is(parsed.href, 'https://example.com/a?x=1&y=%E4%B8%AD')
  t.is(parsed.params.get('z'), null)
  t.is(new url.URL().href, 'about:blank')
  t.throws(() => parsed.params.get(1), { code: 401 })
  t.throws(() => url.URL.parseURL('nothing'), { code: 10200002 })
})

test("buffers throw the platform's errors, and the host's keep Node's", async (t) => {
  const bytes = buffer.from('abc')
  t.true(Buffer.isBuffer(bytes))
  t.is(bytes.buffer.byteLength, 3)
  t.throws(() => bytes.subarray(1).readUInt8(2), { code: 10200001 })
  t.throws(() => bytes.swap16(), { code: 10200009 })
  t.throws(() => (bytes.length = 1), { code: 10200013 })
  t.throws(() => buffer.alloc(-1), { code: 401 })
  t.throws(() => Buffer.from('abc').readUInt8(3), { code: 'ERR_OUT_OF_RANGE' })
  t.is(await new buffer.Blob(['a', 'bc']).slice(1).text(), 'bc')
})

test('any text survives in XML', (t) => {
  const random = seeded(2)
  for (let round = 0; round < 200; round++) {
    const [value, text, cdata] = [textFrom(random), textFrom(random), textFrom(random)]
    const writer = new xml.XmlDynamicSerializer()
    writer.startElement('a')
    writer.setAttributes('key', value)
    writer.startElement('b')
    writer.setText(text)
    writer.endElement()
    writer.setCdata(cdata)
    writer.endElement()
    const [root] = convert(Buffer.from(writer.getOutput()).toString())._elements
    const [inner, ...sections] = root._elements
    t.deepEqual(
      [
        root._attributes.key,
        inner._elements[0]._text,
        sections.map((each) => each._cdata).join(''),
      ],
      [value, text, cdata],
    )
  }
})

test('a serializer refuses what would not be the XML that was meant', (t) => {
  const writer = new xml.XmlDynamicSerializer()
  t.throws(() => writer.startElement('a><b'), { code: 401 })
  t.throws(() => writer.setComment('--><b/>'), { code: 401 })
  t.throws(() => writer.setText('x'.repeat(100_001)), { code: 10200062 })
  t.throws(() => writer.setAttributes('a', 'b'), { code: 10200063 })
  t.throws(() => writer.endElement(), { code: 10200065 })
  t.is(writer.getOutput().byteLength, 0)
  t.throws(() => new xml.XmlSerializer(new ArrayBuffer(3)).addEmptyElement('a'), { code: 401 })
})

test('the pull parser reads a part-filled buffer, with namespaces', (t) => {
  const bytes = new ArrayBuffer(100)
  const writer = new xml.XmlSerializer(bytes)
  writer.setDeclaration()
  writer.setNamespace('h', 'urn:h')
  writer.startElement('a')
  writer.endElement()
  t.deepEqual(
    events(
      bytes,
      (type, info) => `${type} ${info.getPrefix()} ${info.getName()} ${info.getNamespace()}`,
    ),
    ['10   ', '2 h a urn:h', '3 h a urn:h'],
  )
})

test('the pull parser reads files as people save them', (t) => {
  const clean = events(bytesOf('<a>中文\n</a>'))
  t.is(clean[1][2], '中文\n')
  t.deepEqual(events(bytesOf('\ufeff<a>中文\r\n</a>')), clean)
  t.deepEqual(events(bytesOf('\ufeff<a>中文\n</a>', 'utf16le')), clean)
  t.deepEqual(events(bytesOf('<a>\xd6\xd0\xce\xc4\n</a>', 'latin1')), clean)
})

test('entities and nesting have limits', (t) => {
  const textOf = (subset) =>
    convert(`<!DOCTYPE a [${subset}]><a>&e;</a>`)._elements[1]._elements[0]._text
  t.is(textOf('<!ENTITY f "1"><!ENTITY e "&f;&#x4e2d;">'), '1中')
  t.is(textOf('<!ENTITY e SYSTEM "other.xml">'), '&e;')
  t.throws(() => textOf('<!ENTITY e "&e;">'), { code: 10200002, message: /nest more than 16/ })
  const large = `<!ENTITY f "${'x'.repeat(2000)}"><!ENTITY e "${'&f;'.repeat(2000)}">`
  t.throws(() => textOf(large), { message: /expand to more than/ })
  t.throws(() => events(bytesOf('<a>'.repeat(1001))), { code: 401, message: /1000 deep/ })
  t.is(convert('<a>'.repeat(1000) + '</a>'.repeat(1000))._elements.length, 1)
  t.throws(() => convert('<a>\n</b>'), { code: 10200002, message: /line 2/ })
  t.throws(() => convert('<a>'), { code: 10200002 })
})

test('convertxml follows its options', (t) => {
  t.deepEqual(
    convert('<a k="1"><!--c--> b </a>', { trim: true, ignoreComment: true, textKey: 't' }),
    {
      _elements: [
        {
          _type: 'element',
          _name: 'a',
          _attributes: { k: '1' },
          _elements: [{ _type: 'text', t: 'b' }],
        },
      ],
    },
  )
})

test(
  'an element names its parent, except in the FA model',
  inApp({}, (t) => {
    const parent = () => convert('<a><b/></a>')._elements[0]._elements[0]._parent
    t.is(parent(), 'a')
    currentProcess().app.modules.push({ name: 'old', model: 'fa' })
    t.is(parent(), undefined)
  }),
)
