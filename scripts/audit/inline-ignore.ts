// `claire-ignore <rule>` in a comment silences its own line or, standing alone, the next one.
import type { Finding } from './finding.ts';

const DIRECTIVE = /(?:<!--|#|\/\/)\s*claire-ignore:?\s+([a-z0-9][a-z0-9, -]*)/;

export function isIgnoredInline({ source, line, rule }: Finding): boolean {
  if (!source?.text.includes('claire-ignore')) return false;
  const lines = source.text.split('\n', line);
  const own = DIRECTIVE.exec(lines[line - 1] ?? '');
  const above = DIRECTIVE.exec(lines[line - 2]?.trimStart() ?? '');
  return [own, above?.index === 0 ? above : null].some((directive) =>
    directive?.[1]?.split(/[\s,]+|--+/).includes(rule),
  );
}
