import type { Page } from './page.js'

interface ScriptItem {
  script: string
  scriptRules: string[]
}

const ATTRIBUTES = {
  start: ['javaScriptOnDocumentStart', 'runJavaScriptOnDocumentStart'],
  end: ['runJavaScriptOnHeadEnd', 'javaScriptOnDocumentEnd', 'runJavaScriptOnDocumentEnd'],
}

/** A rule is `*`, a scheme such as `resource://`, or an origin, whose host may start with `*.`. */
export function matchesOrigin(rule: string, url: string): boolean {
  if (rule === '*') return true
  if (!URL.canParse(url)) return false
  const { protocol, host } = new URL(url)
  const [scheme, wanted = ''] = rule.toLowerCase().split('//')
  const [wantedHost = ''] = wanted.split('/')
  if (scheme !== protocol) return false
  return wantedHost.startsWith('*.')
    ? host.endsWith(wantedHost.slice(1))
    : ['', host].includes(wantedHost)
}

/** What the app wants run at the start or the end of this page's document. */
export function injectedScripts({ view, url }: Page, moment: keyof typeof ATTRIBUTES): string[] {
  return ATTRIBUTES[moment]
    .flatMap((name) => (view.node.attribute(name) as ScriptItem[] | undefined) ?? [])
    .filter(({ scriptRules }) => scriptRules.some((rule) => matchesOrigin(rule, url)))
    .map(({ script }) => script)
}
