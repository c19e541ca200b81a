export { HashMap, HashSet, TreeMap, TreeSet } from './keyed.js'
export { ArrayList, Deque, LinkedList, List, Queue, Stack } from './sequences.js'
