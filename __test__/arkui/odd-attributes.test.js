import test from 'ava'

import { componentNames } from '../../dist/arkui/globals/declared.js'
import { GLOBALS, instanceMembers } from '../../dist/sdk/catalogue.js'
import { launchPages } from '../support/project.js'

const ODD_VALUES = [
  'undefined',
  'null',
  'NaN',
  '-1',
  '1e9',
  'true',
  "''",
  "'[odd'",
  '[]',
  '[null]',
  '{}',
  "$r('sys.color.brand')",
]

/** These take data and builders, and no attributes for looks. */
const LOOPS = ['ForEach', 'LazyForEach', 'Repeat']

/** Those that open something over the page do more than change looks. */
const attributesOf = (component) =>
  instanceMembers(`${GLOBALS}#${component}`).methods.filter((name) => !name.startsWith('bind'))

test('no attribute of any component crashes an app, whatever its value', async (t) => {
  const components = componentNames().filter((name) => !LOOPS.includes(name))
  const attributes = Object.fromEntries(components.map((name) => [name, attributesOf(name)]))
  const { screen, device } = await launchPages(t, {
    Index: `
      const ATTRIBUTES = ${JSON.stringify(attributes)}
      const VALUES = [${ODD_VALUES.join(', ')}]
      const all = (component, value) => (chain) => {
        for (const name of ATTRIBUTES[component]) chain[name](value)
        chain.visibility(Visibility.Visible)
      }
      @Entry @Component struct Page {
        @State at: number = 0
        @Builder everything(at: number) {
          ${components.map((name) => `${name}().$with(all('${name}', VALUES[at]))`).join('\n')}
        }
        build() { Column() {
          Button('next').onClick(() => { getInspectorTree(); this.at++ })
          ForEach([this.at], (at) => { this.everything(at) })
          Text('at ' + this.at)
        } }
      }`,
  })
  const crashes = []
  device.onCrash((crash) => crashes.push(crash))
  for (const [at, value] of ODD_VALUES.entries()) {
    t.true(screen.tree().includes(`"at ${at}"`), value)
    await screen.click('next')
    t.deepEqual(crashes, [], value)
  }
})
