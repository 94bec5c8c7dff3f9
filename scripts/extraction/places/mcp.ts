// A value in .mcp.json, where Claude Code expands `${NAME}` from its own environment.
import { locatorFor } from '../../syntax/string-span.ts';
import type { JsonString } from './json-string.ts';
import { type Treatment } from './treatment.ts';

const EXPANDED_FIELDS = ['command', 'args', 'env', 'url', 'headers'];

export function inMcpFile(text: string, found: JsonString): Treatment {
  const { node, path, inner, value } = found;
  const [wrapper, owner, field = ''] = path;
  if (wrapper !== 'mcpServers' || !EXPANDED_FIELDS.includes(field)) {
    return {
      reason:
        'Variables are expanded only in a server’s command, args, env, url and headers. Remove it by hand.',
    };
  }
  const lead = node.value.slice(0, inner.start);
  // Defaults do not nest, so `${NAME:-value}` is replaced whole.
  const opener = /\$\{(\w+):-[^}]*$/.exec(lead);
  if (opener && (!opener[0].endsWith(':-') || node.value[inner.end] !== '}'))
    return {
      reason: 'It is part of a default, in which nothing is expanded. Remove the default by hand.',
    };
  const replaced = opener ? { start: opener.index, end: inner.end + 1 } : inner;
  return {
    use: 'mcp-server',
    value,
    span: locatorFor(text, node)(replaced),
    reference: (variable) => `\${${variable}}`,
    key: opener?.[1],
    owner,
  };
}
