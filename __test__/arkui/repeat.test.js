import test from 'ava'

import { launchPages } from '../support/project.js'

/** A page that repeats `rows`, and runs `change` when its button is clicked. */
async function repeating(t, rows, change, attributes = '.key((row: string) => row)') {
  const { screen, logged } = await launchPages(t, {
    Index: `@ComponentV2 struct Line {
      @Param row: string = ''
      @Param index: number = 0
      aboutToAppear() { console.log('+' + this.row) }
      aboutToDisappear() { console.log('-' + this.row) }
      build() { Text(this.index + this.row) }
    }
    @Entry @ComponentV2 struct Index {
      @Local rows: string[] = ${JSON.stringify(rows)}
      build() { Column() {
        Button('change').onClick(() => { ${change} })
        Repeat<string>(this.rows)
          .each((entry: RepeatItem<string>) => { Line({ row: entry.item, index: entry.index }) })
          ${attributes}
      } }
    }`,
  })
  await screen.click('change')
  return { shown: screen.texts().slice(1), lives: logged() }
}

test('Repeat moves the items that it keeps, and updates their indexes', async (t) => {
  t.deepEqual(await repeating(t, ['a', 'b', 'c'], "this.rows = ['c', 'd', 'a']"), {
    shown: ['0c', '1d', '2a'],
    lives: ['+a', '+b', '+c', '-b', '+d'],
  })
})

test('Repeat follows changes within its array, and needs no key', async (t) => {
  const { shown } = await repeating(t, ['a', 'a'], "this.rows.unshift('b')", '')
  t.deepEqual(shown, ['0b', '1a', '2a'])
})

test('Repeat can be emptied', async (t) => {
  t.deepEqual(await repeating(t, ['a'], 'this.rows.pop()'), { shown: [], lives: ['+a', '-a'] })
})

test('an item keeps its index when a later one takes the same key', async (t) => {
  const { shown } = await repeating(t, ['a', 'b'], "this.rows.push('a')")
  t.deepEqual(shown, ['0a', '1b', '2a'])
})

test('Repeat builds an item with the template that it names, or else with each', async (t) => {
  const templates = `.templateId((row: string) => row)
    .template('title', (entry: RepeatItem<string>) => { Text('title at ' + entry.index) })`
  const { shown } = await repeating(t, ['a'], "this.rows.push('title')", templates)
  t.deepEqual(shown, ['0a', 'title at 1'])
})
