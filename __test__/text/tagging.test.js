import test from 'ava'
import { Tagger } from 'ohkits/text'

const tagger = new Tagger()
const tagOf = (word, text, by = tagger) => by.tag(text).find((token) => token.word === word)?.tag

const USES = {
  锁: { v: '他锁了门', n: '这把锁很结实' },
  把: { pba: '他把窗户打开', q: '这把锁很结实' },
  地: { ude2: '她高兴地回答', n: '他家的地很肥沃' },
  得: { ude3: '他跑得很快', v: '我得马上出发' },
  过: { uguo: '我参观过故宫', v: '我们一起过春节' },
  在: { p: '他在学校学习', v: '经理今天也在' },
  给: { p: '我给妈妈写信', v: '他给了我答案' },
  会: { v: '他会游泳', n: '今天的会很重要' },
  和: { cc: '老师和学生', p: '我想和你商量' },
  连: { ulian: '连孩子都知道', v: '手机连了网络' },
  等: { udeng: '苹果、香蕉等水果', v: '我们等你' },
  所: { usuo: '他所提出的问题', q: '这所学校' },
  花: { n: '美丽的花', v: '他花了很多钱' },
  还: { d: '他还没有回来', v: '他还了书' },
  研究: { v: '他们研究了历史', n: '这项研究很重要' },
  认真: { a: '他很认真', ad: '我们要认真讨论' },
}

for (const [word, uses] of Object.entries(USES)) {
  test(`${word} is tagged by its context`, (t) => {
    for (const [tag, text] of Object.entries(uses)) t.is(tagOf(word, text), tag, text)
  })
}

test('common words are not names or numbers', (t) => {
  t.deepEqual(
    ['一起', '明白', '城市', '阳光'].map((word) => tagOf(word, word)),
    ['d', 'v', 'n', 'n'],
  )
})

test("the dictionary's wrong tags are corrected", (t) => {
  t.is(tagOf('望远镜', '他买了望远镜'), 'n')
  t.is(tagOf('修道院', '山上有修道院'), 'n')
  t.is(tagOf('莫扎特', '她喜欢莫扎特'), 'nr')
  t.is(tagOf('饰演', '她饰演了医生'), 'v')
})

test("a user's tag holds in any context", (t) => {
  const edited = new Tagger()
  edited.addWord('锁', { tag: 'n' })
  t.is(tagOf('锁', '他锁了门', edited), 'n')
})
