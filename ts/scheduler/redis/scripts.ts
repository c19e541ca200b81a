// Every change to the ledger is one of these Lua scripts. docs/redis.md describes the keys.

import { ALARM_QUEUE } from './alarm.js'
import { PLACE_HEAD } from './records.js'

const PAGE_BYTES = 4_000_000
/** How long a cancel that is sent again, its reply having been lost, gets the same answer. */
const RECEIPT_SECONDS = 60

/** The first key is the prefix of all the others, which share its slot in a cluster. */
const PRELUDE = `
local call, prefix = redis.call, KEYS[1]
local jobs, failures, runs = prefix .. 'jobs', prefix .. 'failures', prefix .. 'runs'
local wakes, alarmIds, alarms = jobs .. ':wakes', jobs .. ':alarms', prefix .. '${ALARM_QUEUE}:'
local placeHead = { [jobs] = ${PLACE_HEAD.jobs}, [failures] = ${PLACE_HEAD.failures} }

local function now()
  local time = call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end

local function unlist(list, id)
  local place = call('HGET', list .. ':places', id)
  if not place then return end
  call('ZREM', list .. ':order', place)
  call('HDEL', list .. ':places', id)
end

local function store(list, id, record, place)
  call('HSET', list, id, record)
  unlist(list, id)
  call('HSET', list .. ':places', id, place)
  call('ZADD', list .. ':order', 0, place)
end

local function storeJob(id, record, place, alarm, wakeAt)
  store(jobs, id, record, place)
  call('HSET', alarmIds, id, alarm)
  call('ZADD', wakes, wakeAt, id)
end

local function drop(list, id)
  unlist(list, id)
  if list == jobs then
    call('HDEL', alarmIds, id)
    call('ZREM', wakes, id)
  end
  return call('HDEL', list, id)
end

local function isStill(list, id, digest)
  local record = call('HGET', list, id)
  return record and redis.sha1hex(record) == digest
end

-- A run is alive for as long as its worker holds BullMQ's lock on the alarm.
local function runOf(id)
  local record = call('HGET', runs, id)
  if not record then return nil end
  local isSound, run, isAlive = pcall(function()
    local run = cjson.decode(record)
    return run, call('GET', alarms .. run.alarm .. ':lock') == run.token
  end)
  if isSound then return run, isAlive end
end
`

const PUT = `
local id, record, place, alarm, wakeAt, replace, isRetry = unpack(ARGV)

local function areEqual(a, b)
  if type(a) ~= 'table' or type(b) ~= 'table' then return a == b end
  for key, value in pairs(a) do if not areEqual(value, b[key]) then return false end end
  for key in pairs(b) do if a[key] == nil then return false end end
  return true
end

-- As isUnchanged in job.ts.
local function isUnchanged()
  local stored, job = cjson.decode(call('HGET', jobs, id)).job, cjson.decode(record).job
  stored.dueAt = job.dueAt
  return job['repeat'] ~= nil and areEqual(stored, job)
end

local oldAlarm = call('HGET', alarmIds, id)
if oldAlarm == alarm then return { 1, false } end
if isRetry == '1' and call('HEXISTS', failures, id) == 0 then return { 0, alarm } end
if call('HEXISTS', jobs, id) == 1 then
  if replace == '0' then return { 0, alarm } end
  local isSound, unchanged = pcall(isUnchanged)
  if isRetry == '0' and isSound and unchanged then return { 0, alarm } end
end
storeJob(id, record, place, alarm, wakeAt)
if isRetry == '1' then drop(failures, id) end
local run, isAlive = runOf(id)
if run and not isAlive then call('HDEL', runs, id) end
return { 1, oldAlarm }`

const REMOVE = `
local id, receipt = ARGV[1], prefix .. 'cancelled:' .. ARGV[2]
if call('EXISTS', receipt) == 1 then return { 1, false } end
local alarm = call('HGET', alarmIds, id)
if drop(jobs, id) + drop(failures, id) == 0 then return { 0, false } end
call('SET', receipt, 1, 'EX', ${RECEIPT_SECONDS})
local run, isAlive = runOf(id)
if isAlive then
  run.cancelled = true
  call('HSET', runs, id, cjson.encode(run))
else
  call('HDEL', runs, id)
end
return { 1, alarm }`

const RING = `
local id, alarm, token = unpack(ARGV)
local run, isAlive = runOf(id)
local isOwnRun = run and run.alarm == alarm
if call('HGET', alarmIds, id) ~= alarm then
  if isOwnRun then call('HDEL', runs, id) end
  return false
end
local isBusy = isAlive and run.token ~= token
return { call('HGET', jobs, id), now(), isBusy and 1 or 0, isOwnRun and cjson.encode(run) or false }`

const START = `
local id, digest, token, record = unpack(ARGV)
local run, isAlive = runOf(id)
if not isStill(jobs, id, digest) or (isAlive and run.token ~= token) then return 0 end
call('HSET', runs, id, record)
return 1`

const SETTLE = `
local id, digest, token, failure, failurePlace, record, place, alarm, wakeAt = unpack(ARGV)
local run, isAlive = runOf(id)
local isCurrent = isStill(jobs, id, digest)
if (run and run.token == token) or (isCurrent and not isAlive) then call('HDEL', runs, id) end
if not isCurrent then return 0 end
if record then storeJob(id, record, place, alarm, wakeAt) else drop(jobs, id) end
if failure ~= '' then store(failures, id, failure, failurePlace) end
return 1`

const REWRITE = `
local list, id, digest, record, place, alarm, wakeAt = prefix .. ARGV[1], unpack(ARGV, 2)
if not isStill(list, id, digest) then return end
if list == jobs then storeJob(id, record, place, alarm, wakeAt) else store(list, id, record, place) end`

const PAGE = `
local list, from, limit = prefix .. ARGV[1], ARGV[2], ARGV[3]
local page, bytes = {}, 0
for _, place in ipairs(call('ZRANGEBYLEX', list .. ':order', from, '+', 'LIMIT', 0, limit)) do
  local record = call('HGET', list, string.sub(place, placeHead[list] + 1))
  page[#page + 1] = { place, record }
  bytes = bytes + #(record or '')
  if bytes > ${PAGE_BYTES} then break end
end
return page`

const COUNT = `
local running = 0
for _, id in ipairs(call('HKEYS', runs)) do
  local run = runOf(id)
  if run and run.alarm == call('HGET', alarmIds, id) then running = running + 1 end
end
return { call('HLEN', jobs) - running, running, call('HLEN', failures) }`

const PRUNE = `
local order, keep, before, batch = failures .. ':order', tonumber(ARGV[1]), ARGV[2], tonumber(ARGV[3])
local surplus = keep and call('ZCARD', order) - keep or 0
local count = math.min(math.max(surplus, call('ZLEXCOUNT', order, '-', before)), batch)
if count == 0 then return 0 end
for _, place in ipairs(call('ZRANGE', order, 0, count - 1)) do
  call('ZREM', order, place)
  drop(failures, string.sub(place, placeHead[failures] + 1))
end
return count`

const IS_INDEXED = `
local function covers(list, count, index) return call(count, index) >= call('HLEN', list) end
for list in pairs(placeHead) do
  if not covers(list, 'ZCARD', list .. ':order') then return 0 end
  if not covers(list, 'HLEN', list .. ':places') then return 0 end
end
return (covers(jobs, 'ZCARD', wakes) and covers(jobs, 'HLEN', alarmIds)) and 1 or 0`

const STAMP = `
local key, format = prefix .. 'format', tonumber(ARGV[1])
if (tonumber(call('GET', key)) or 0) < format then call('SET', key, format) end`

const SILENT = `
local offset, batch, slackMs, workerTime = ARGV[1], ARGV[2], ARGV[3], ARGV[4]
local ringing = {}
for _, state in ipairs({ 'active', 'wait' }) do
  for _, alarm in ipairs(call('LRANGE', alarms .. state, 0, -1)) do ringing[alarm] = true end
end

local function willRing(alarm)
  if call('HEXISTS', alarms .. alarm, 'data') == 0 then return false end
  if ringing[alarm] or call('ZSCORE', alarms .. 'prioritized', alarm) then return true end
  -- BullMQ keeps the time in all but the low 12 bits, and compares it with the worker's clock.
  local score = call('ZSCORE', alarms .. 'delayed', alarm)
  return score and math.floor(score / 4096) <= tonumber(workerTime)
end

local overdue = call('ZRANGEBYSCORE', wakes, '-inf', now() - slackMs, 'LIMIT', offset, batch)
local silent = {}
for _, id in ipairs(overdue) do
  local alarm = call('HGET', alarmIds, id)
  if call('HEXISTS', jobs, id) == 0 then
    drop(jobs, id)
  elseif alarm and not willRing(alarm) then
    silent[#silent + 1] = id
  end
end
return { #overdue, silent }`

const BODIES = {
  put: PUT,
  remove: REMOVE,
  ring: RING,
  start: START,
  settle: SETTLE,
  rewrite: REWRITE,
  page: PAGE,
  count: COUNT,
  prune: PRUNE,
  isIndexed: IS_INDEXED,
  stamp: STAMP,
  silent: SILENT,
}

export type ScriptName = keyof typeof BODIES

export const SCRIPTS = Object.entries(BODIES).map(([name, body]) => ({
  name,
  lua: PRELUDE + body,
}))
