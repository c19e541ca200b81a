import test from 'ava'

import { launchButtons } from '../support/buttons.js'

const launchContent = async (t, content, members) => launchButtons(t, {}, { content, members })

const TYPED = [
  ['TextInput().type(InputType.Number)', '1x2y3', '123'],
  ['TextInput().type(InputType.PhoneNumber)', 'tel+86 (10) 1-2', '+86 (10) 1-2'],
  ['TextInput().type(InputType.Email)', 'a b@中c@d.cn', 'ab@cd.cn'],
  ['TextInput().type(InputType.NUMBER_DECIMAL)', '-1.2.3', '1.23'],
  ['TextInput().type(InputType.Password)', 'a密!', 'a密!'],
  ['TextInput().type(InputType.NUMBER_PASSWORD)', 'a1', '1'],
  ["TextInput().type(InputType.Number).inputFilter('[a-z]')", '1x2y', 'xy'],
  ["TextInput().inputFilter('^[0-9]{0,2}$')", '1234', '12'],
  ["TextInput().inputFilter('[')", 'ab', 'ab'],
  ['TextInput().maxLength(2)', 'a😀', 'a'],
  ['TextInput().maxLength(-1)', 'abc', 'abc'],
  ['TextArea().type(TextAreaType.NUMBER).maxLength(2)', 'a1b23', '12'],
  ['Search().type(SearchType.NUMBER)', 'a1', '1'],
]

test('a field lets in what its type, filter and length allow', async (t) => {
  const content = TYPED.map(([field], at) => `${field}.id('f${at}')`).join('\n')
  const { screen } = await launchContent(t, content)
  for (const [at, [field, typed, kept]] of TYPED.entries()) {
    await screen.type({ id: `f${at}` }, typed)
    t.is(screen.find({ id: `f${at}` }).value, kept, field)
  }
})

test('a filter applies to given text too, and reports what it refuses', async (t) => {
  const { screen, values } = await launchContent(
    t,
    "TextInput({ text: $$this.text }).inputFilter('[0-9]', log)\nText(`=${this.text}`)",
    "@State text: string = '2a4b'",
  )
  t.deepEqual(screen.texts(), ['24', '=24'])
  await screen.type('24', '5x')
  t.deepEqual(screen.texts(), ['5', '=5'])
  t.deepEqual(values(), ['ab', 'x'])
})

test("a button's children take the place of its label", async (t) => {
  const { screen } = await launchContent(t, "Button('C') { Text('C') }\nButton('D')")
  t.deepEqual(screen.texts(), ['C', 'D'])
})

test('an XComponent loads with a surface, and is destroyed', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    { hide: 'this.shown = false' },
    {
      members: '@State shown: boolean = true; controller = new XComponentController()',
      content: `XComponent({ libraryname: 'native' }).onLoad(() => log('native'))
      if (this.shown) {
        XComponent({ controller: this.controller })
          .onLoad(() => log(typeof this.controller.getXComponentSurfaceId()))
          .onDestroy(() => log('destroyed'))
      }`,
    },
  )
  await screen.click('hide')
  t.deepEqual(values(), ['string', 'destroyed'])
})
