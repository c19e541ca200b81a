import { guardReceivers } from './checks.js'
import { LightWeightMap, LightWeightSet, PlainArray } from './indexed.js'
import { HashMap, HashSet } from './keyed.js'
import { ArrayList, LinkedList, List } from './lists.js'
import { Deque, Queue, Stack } from './sequences.js'
import { TreeMap, TreeSet } from './trees.js'
import { Vector } from './vector.js'

guardReceivers(ArrayList, Deque, LinkedList, List, Queue, Stack, Vector)
guardReceivers(HashMap, HashSet, LightWeightMap, LightWeightSet, PlainArray, TreeMap, TreeSet)

export {
  ArrayList,
  Deque,
  HashMap,
  HashSet,
  LightWeightMap,
  LightWeightSet,
  LinkedList,
  List,
  PlainArray,
  Queue,
  Stack,
  TreeMap,
  TreeSet,
  Vector,
}
