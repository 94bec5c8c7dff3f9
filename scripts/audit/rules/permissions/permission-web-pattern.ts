import { isWholeTool } from '../../../host/permission-rule.ts';
import { defineEntryRule, type Flaw } from './entry-rule.ts';
import patternList from './permission-pattern-list.ts';
import syntax from './permission-syntax.ts';

const HOST =
  /^\s*(?:(?:domain|url|host)s?\s*[:=]\s*)?["']?(?:[\w*]+:\/\/)?([^\s/:"']+|\[[\da-f:]+\])(?=[/:"']|\s*$)/i;

export default defineEntryRule({
  id: 'permission-web-pattern',
  severity: 'error',
  summary: 'A WebFetch rule is not written as domain:host, or a WebSearch rule has a wildcard.',
  reason:
    'A WebFetch rule is compared with the host name alone, and is written ' +
    '"WebFetch(domain:example.com)". With a scheme, a port or a path it matches nothing. ' +
    'WebSearch rules take no wildcards.',
  yieldsTo: [syntax, patternList],
  diagnose(entry) {
    const { tool, content = '' } = entry;
    if (isWholeTool(entry)) return undefined;
    if (tool === 'WebFetch') return fetchFlaw(content);
    if (tool !== 'WebSearch' || !content.includes('*')) return undefined;
    return { why: 'WebSearch rules take no wildcards', meant: [tool], isGuess: true };
  },
});

function fetchFlaw(content: string): Flaw | undefined {
  if (/^domain:([^\s/:"']+|\[.*\])$|^prompt\s*:/.test(content)) return undefined;
  const host = HOST.exec(content)?.[1];
  return {
    why: 'only "domain:" and a bare host name are understood',
    meant: host === undefined || host === 'domain' ? undefined : [`WebFetch(domain:${host})`],
    // Without its port, its path or a scheme such as "http", the rule matches more than was written.
    isGuess:
      !content.replace(/\/\**$/, '').endsWith(host ?? '') ||
      /(?<!https):\/\/|\/\/\*+$/.test(content),
  };
}
