import test from 'ava'
import { dataSharePredicates, relationalStore } from 'ohkits/ArkData'

import { all, rowsOf, withStore } from '../support/notes-store.js'
import { seeded } from '../support/random.js'

const { ColumnType, RdbPredicates } = relationalStore
const { DataSharePredicates } = dataSharePredicates

/** As in SQL, no comparison holds of a null. */
const comparing =
  (holds) =>
  (value, ...args) =>
    value !== null && holds(value, ...args)

/** Each method with the number of texts that it takes, and what it means. */
const CONDITIONS = [
  ['equalTo', 1, comparing((value, other) => value === other)],
  ['notEqualTo', 1, comparing((value, other) => value !== other)],
  ['greaterThan', 1, comparing((value, other) => value > other)],
  ['greaterThanOrEqualTo', 1, comparing((value, other) => value >= other)],
  ['lessThan', 1, comparing((value, other) => value < other)],
  ['lessThanOrEqualTo', 1, comparing((value, other) => value <= other)],
  ['between', 2, comparing((value, low, high) => value >= low && value <= high)],
  ['notBetween', 2, comparing((value, low, high) => value < low || value > high)],
  ['contains', 1, comparing((value, part) => value.includes(part))],
  ['beginsWith', 1, comparing((value, part) => value.startsWith(part))],
  ['endsWith', 1, comparing((value, part) => value.endsWith(part))],
  ['isNull', 0, (value) => value === null],
  ['isNotNull', 0, (value) => value !== null],
]

const randomText = ({ below, pick }) =>
  Array.from({ length: 1 + below(2) }, () => pick(['a', 'b', "'", '好'])).join('')

/** Adds alternatives of conjunctions to `where`, and gives what they mean. */
function addRandom(where, random, depth) {
  const some = (make) => Array.from({ length: 1 + random.below(2) }, (_, index) => make(index))
  const addOne = () => {
    if (depth > 0 && random.below(3) === 0) {
      const inner = addRandom(where.beginWrap(), random, depth - 1)
      where.endWrap()
      return inner
    }
    const [method, count, holds] = random.pick(CONDITIONS)
    const args = Array.from({ length: count }, () => randomText(random))
    where[method]('value', ...args)
    return (value) => holds(value, ...args)
  }
  const alternatives = some((alternative) =>
    some((term) => {
      if (term > 0) where.and()
      else if (alternative > 0) where.or()
      return addOne()
    }),
  )
  return (value) => alternatives.some((terms) => terms.every((holds) => holds(value)))
}

for (const [kind, make, query] of [
  [
    'RdbPredicates',
    () => new RdbPredicates('notes'),
    (store, where, limit, offset) => store.query(where.limitAs(limit).offsetAs(offset)),
  ],
  [
    'DataSharePredicates',
    () => new DataSharePredicates(),
    (store, where, limit, offset) => store.query('notes', where.limit(limit, offset)),
  ],
]) {
  test(
    `${kind} agree with filtering an array`,
    withStore({}, async (t, { store }) => {
      const random = seeded(11)
      const rows = Array.from({ length: 40 }, (_, id) => ({
        id,
        value: id % 7 === 0 ? null : randomText(random),
      }))
      await store.batchInsert('notes', rows)
      for (let round = 0; round < 200; round++) {
        const where = make()
        const holds = addRandom(where, random, 2)
        const [limit, offset] = [1 + random.below(40), random.below(3)]
        const result = await query(store, where.orderByDesc('id'), limit, offset)
        const expected = rows.filter(({ value }) => holds(value)).reverse()
        t.deepEqual(await result.getRows(99), expected.slice(offset, offset + limit))
      }
    }),
  )
}

test(
  'patterns, lists, groups and slices select what they say',
  withStore({}, async (t, { store }) => {
    await store.batchInsert(
      'notes',
      ['ant', 'Ant', 'bee', 'bee'].map((value) => ({ value })),
    )
    await store.executeSql('CREATE INDEX by_value ON notes (value)')
    for (const [narrow, values] of [
      [(where) => where.like('value', 'a_t'), ['ant', 'Ant']],
      [(where) => where.glob('value', 'a*'), ['ant']],
      [(where) => where.notLike('value', 'a%'), ['bee', 'bee']],
      [(where) => where.notContains('value', 'e'), ['ant', 'Ant']],
      [(where) => where.in('id', [1, 3, 9]), ['ant', 'bee']],
      [(where) => where.notIn('id', [1, 3]), ['Ant', 'bee']],
      [(where) => where.distinct(), ['ant', 'Ant', 'bee']],
      [(where) => where.groupBy(['value']).having('count(*) > ?', [1]), ['bee']],
      [(where) => where.indexedBy('by_value').equalTo('value', 'Ant'), ['Ant']],
    ]) {
      const rows = await store.querySync(narrow(all()), ['value']).getRows(9)
      t.deepEqual(
        rows.map(({ value }) => value),
        values,
        String(narrow),
      )
    }
  }),
)

test(
  'the SQL that is given out does what its call would',
  withStore({}, async (t, { store }) => {
    const second = all().equalTo('id', 2)
    for (const { sql, args } of [
      ...[1, 2].map((id) => relationalStore.getInsertSqlInfo('notes', { id, value: 'old' })),
      relationalStore.getUpdateSqlInfo(second, { value: "it's new" }),
      relationalStore.getDeleteSqlInfo(all().lessThan('id', 2)),
    ])
      await store.executeSql(sql, args)
    t.deepEqual(await rowsOf(store), [{ id: 2, value: "it's new" }])
    const { sql, args } = relationalStore.getQuerySqlInfo(second, ['id'])
    t.deepEqual(await store.querySqlSync(sql, args).getRows(9), [{ id: 2 }])
  }),
)

test(
  'a result set moves over its rows, and says where it is',
  withStore({}, async (t, { store }) => {
    const result = await store.querySql('VALUES (10), (11), (12)')
    t.like(result, { rowCount: 3, columnCount: 1, rowIndex: -1, isStarted: false })
    t.throws(() => result.getLong(0), { code: '14800012' })
    for (const [move, args, rowIndex] of [
      ['goToNextRow', [], 0],
      ['goTo', [2], 2],
      ['goToPreviousRow', [], 1],
      ['goToFirstRow', [], 0],
      ['goToRow', [1], 1],
      ['goToLastRow', [], 2],
    ]) {
      t.true(result[move](...args))
      t.like(result, {
        rowIndex,
        isAtFirstRow: rowIndex === 0,
        isAtLastRow: rowIndex === 2,
        isEnded: false,
      })
      t.is(result.getLong(0), 10 + rowIndex)
    }
    t.throws(() => result.getLong(1), { code: '14800013' })
    t.deepEqual([result.goToNextRow(), result.isEnded], [false, true])
    result.close()
    t.true(result.isClosed)
    t.throws(() => result.goToFirstRow(), { code: '14800014' })
  }),
)

test(
  'each getter converts a column to its own type',
  withStore({}, async (t, { store }) => {
    const result = await store.querySql(
      "SELECT -2.75 AS real, '12' AS text, x'00ff' AS blob, NULL AS empty, 9007199254740993 AS wide, ? AS vector",
      [Float32Array.of(0.5)],
    )
    result.goToFirstRow()
    for (const [getter, name, value] of [
      ['getDouble', 'real', -2.75],
      ['getLong', 'real', -2],
      ['getString', 'real', '-2.75'],
      ['getLong', 'text', 12],
      ['getBlob', 'blob', Uint8Array.of(0, 255)],
      ['getString', 'empty', ''],
      ['getValue', 'empty', null],
      ['isColumnNull', 'empty', true],
      ['isColumnNull', 'text', false],
      ['getString', 'wide', '9007199254740993'],
      ['getFloat32Array', 'vector', Float32Array.of(0.5)],
      ['getColumnName', 'TEXT', 'text'],
    ])
      t.deepEqual(result[getter](result.getColumnIndex(name)), value, `${getter} of ${name}`)
    t.deepEqual(
      await Promise.all(
        result.columnNames.map(async (name) => ColumnType[await result.getColumnType(name)]),
      ),
      ['REAL', 'TEXT', 'BLOB', 'NULL', 'INTEGER', 'FLOAT_VECTOR'],
    )
  }),
)
