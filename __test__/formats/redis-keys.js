// A Redis database as JSON, which any version of the server can take back.

import { Redis } from 'ioredis'

const READERS = {
  string: async (client, key) => [['SET', key, await client.get(key)]],
  hash: async (client, key) => [['HSET', key, ...Object.entries(await client.hgetall(key)).flat()]],
  list: async (client, key) => [['RPUSH', key, ...(await client.lrange(key, 0, -1))]],
  set: async (client, key) => [['SADD', key, ...(await client.smembers(key))]],
  async zset(client, key) {
    const scoresAndMembers = (await client.zrange(key, 0, -1, 'WITHSCORES')).reverse()
    return [['ZADD', key, ...scoresAndMembers]]
  },
  async stream(client, key) {
    const entries = await client.xrange(key, '-', '+')
    return entries.map(([id, fields]) => ['XADD', key, id, ...fields])
  },
}

/** The commands that would make the server's lasting keys again. */
export async function exportKeys(url) {
  const client = new Redis(url)
  const commands = []
  for (const key of (await client.keys('*')).sort()) {
    const expires = (await client.pttl(key)) >= 0
    if (!expires) commands.push(...(await READERS[await client.type(key)](client, key)))
  }
  client.disconnect()
  return commands
}

export async function importKeys(url, commands) {
  const client = new Redis(url)
  for (const command of commands) await client.call(...command)
  client.disconnect()
}
