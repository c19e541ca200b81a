import test from 'ava'
import { Tagger } from 'ohkits/text'

const tagger = new Tagger()

/** Each sample is a text with `|` between its words. */
const cuts = test.macro((t, samples) => {
  for (const sample of samples) t.is(tagger.cut(sample.replaceAll('|', '')).join('|'), sample)
})

test('everyday words are not glued together', cuts, [
  '我|要|看|速度|与|激情',
  '他|锁|了|门',
  '这|把|锁|很|结实',
  '这|是|一|个|问题',
])

test('listed phrases are split', cuts, [
  '明天|下午|3点|一起|看|电影',
  '今天|下午',
  '中华|人民|共和国',
  '第一|次',
  '解除|合同',
  '三|楼|已|有|两|队',
])

test('idioms, names and settled words stay whole', cuts, [
  '画蛇添足',
  '澳大利亚|的|科学家',
  '不知不觉',
  '各种|零件',
  '不好意思',
  '三分之一',
])

test('unlisted names are found', cuts, ['他|来到|了|网易|杭研|大厦', '李小福|和|叶甫根尼|是|朋友'])

test('numbers keep their marks and their units of time', cuts, [
  '2024年|3月|15日|8点|30分',
  '3点|到|5点',
  '１２月|３１号',
  '增长|3.5%|，|达到|1,024.5万|元',
  '3|-|5|天',
  '80|年代|的|5|分钟',
  '第3|名|在|12:30|出发',
])

test('words of other scripts are whole', cuts, [
  "café| |don't| |Wi-Fi| |Привет",
  '用|C++|和|C#|写|v1.2.3',
  '穿|T恤|买|iPhone15|。',
])

test('emoji sequences and double marks are whole', cuts, ['好|👨‍👩‍👧|👍🏻|❤️|🇨🇳|🇯🇵|1️⃣', '好|……|\r\n|——'])

test('addresses are whole', cuts, [
  '打开|https://example.com/a?b=1|查看',
  '(|www.example.com/a_(b)|)|.',
  '发给|li.ming+a@example.com|.',
])

test("a user's word is never split, and never breaks an address or a longer word", (t) => {
  const edited = new Tagger()
  edited.loadDict('看电影\n一个\n5G手机\napp')
  const words = ['一个', '5G手机', '看电影', 'apple', '和', 'https://example.com/app']
  t.deepEqual(edited.cut(words.join('')), words)
})

test('a long run of one kind of character loses nothing', (t) => {
  for (const piece of '1 a 一 犇 斯 的 1, a. a@ 1- www. ( 👨\u200D 🇨 \u0301 …'.split(' ')) {
    const text = piece.repeat(100_000)
    t.true(tagger.cut(text).join('') === text, piece)
  }
})
