import { http } from '@kit.NetworkKit'

export const HEADLINES_URL = 'https://news.example.com/headlines'

export interface Headline {
  id: number
  title: string
}

export async function fetchHeadlines(): Promise<Headline[]> {
  const client = http.createHttp()
  try {
    const response = await client.request(HEADLINES_URL, { readTimeout: 10_000 })
    if (response.responseCode !== http.ResponseCode.OK) {
      throw new Error(`The server answered ${response.responseCode}`)
    }
    return JSON.parse(response.result as string) as Headline[]
  } finally {
    client.destroy()
  }
}
