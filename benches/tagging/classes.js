// The kit's tags and Universal Dependencies' are compared through eleven coarse classes.

const TWO_SIDED = {
  vn: 'verb noun',
  vd: 'verb adv',
  an: 'adj noun',
  ad: 'adj adv',
  nz: 'name noun',
  j: 'name noun',
}
const INITIALS = {
  noun: 'ntsfk',
  verb: 'v',
  adj: 'abzh',
  adv: 'd',
  pron: 'r',
  num: 'mq',
  prep: 'p',
  conj: 'c',
  part: 'uyeo',
}

/** The classes that a tagger's token claims. */
export function claimedClasses({ word, tag }) {
  if (['i', 'l', 'idiom'].includes(tag) && word.length > 2) return ['noun', 'verb', 'adj', 'adv']
  if (Object.hasOwn(TWO_SIDED, tag)) return TWO_SIDED[tag].split(' ')
  if (/^(eng|nx|un$|uri$)/.test(tag)) return ['other']
  if (/^n[erst]/.test(tag)) return ['name']
  return [Object.keys(INITIALS).find((name) => INITIALS[name].includes(tag[0])) ?? 'other']
}

const isAdverb = ({ upos, xpos }) => upos === 'ADV' || xpos === 'RB'
const isLatin = (word) => /^[ -~]+$/.test(word) && /[a-z]/i.test(word)

/** Where the two schemes differ by convention. The first that applies decides. */
const CONVENTIONS = [
  ['other name noun', ({ upos, word }) => upos === 'X' || isLatin(word)],
  ['other', ({ upos }) => upos === 'PUNCT' || upos === 'SYM'],
  ['part', ({ xpos }) => ['DEC', 'DEV', 'AS'].includes(xpos)],
  ['part', ({ word, upos, xpos }) => word === '所' && upos !== 'NOUN' && xpos !== 'SFN'],
  ['part', ({ word, upos }) => ['等', '等等'].includes(word) && upos !== 'VERB'],
  ['prep', ({ xpos }) => xpos === 'BB'],
  ['verb noun', ({ xpos }) => xpos === 'SFV'],
  ['noun', ({ xpos }) => xpos.startsWith('SF')],
  ['adj noun', ({ xpos }) => xpos.startsWith('PF')],
  ['pron adv conj', (it) => isAdverb(it) && /^[这那怎如为].*[样么何此里]$/.test(it.word)],
  ['adv verb', (it) => isAdverb(it) && ['没', '没有', '是否'].includes(it.word)],
  ['adv conj', isAdverb],
  ['num noun', (it) => it.upos === 'NOUN' && (it.xpos === 'NNB' || it.relation === 'clf')],
  ['prep verb', ({ upos, word }) => upos === 'VERB' && /^[在于为以由给从对向自至到]$/.test(word)],
  ['part', ({ upos, word }) => upos === 'AUX' && ['了', '着', '过'].includes(word)],
  ['prep', ({ upos, word }) => upos === 'AUX' && word === '被'],
  ['num adj', ({ upos, word }) => upos === 'ADJ' && word.startsWith('第')],
  ['noun prep', ({ upos, followsHead }) => upos === 'ADP' && followsHead],
]

const BY_UPOS = new Map(
  Object.entries({
    NOUN: 'noun',
    PROPN: 'name',
    VERB: 'verb',
    AUX: 'verb',
    ADJ: 'adj',
    NUM: 'num',
    PRON: 'pron',
    DET: 'pron num adj',
    ADP: 'prep conj',
    CCONJ: 'conj adv',
    SCONJ: 'conj adv',
    PART: 'part',
    INTJ: 'part',
  }),
)

/** The classes that count as right for a treebank's word. */
export function acceptedClasses(word) {
  const convention = CONVENTIONS.find(([, applies]) => applies(word))
  return (convention?.[0] ?? BY_UPOS.get(word.upos))?.split(' ') ?? []
}
