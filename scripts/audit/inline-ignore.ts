// `claire-ignore <rule>` in a comment silences its own line or, standing alone, the next one.
import { quote } from '../syntax/phrases.ts';
import { nearestName } from '../syntax/spelling.ts';
import type { Finding } from './finding.ts';

const DIRECTIVE = /(?:<!--|#|\/\/)\s*claire-ignore:?\s+([a-z0-9][a-z0-9, -]*)/;

export function isIgnoredInline(finding: Finding): boolean {
  return idsIgnoredAt(finding).includes(finding.rule);
}

/** A mistyped id silences nothing, and the finding that it was meant for says so. */
export function withTypoHint(finding: Finding): Finding {
  const typo = idsIgnoredAt(finding).find((id) => nearestName(id, [finding.rule]));
  if (typo === undefined) return finding;
  const hint = `The claire-ignore comment names ${quote(typo)}. Did you mean "${finding.rule}"?`;
  return { ...finding, message: `${finding.message} ${hint}` };
}

function idsIgnoredAt({ source, line }: Finding): string[] {
  if (!source?.text.includes('claire-ignore')) return [];
  const lines = source.text.split('\n', line);
  const own = DIRECTIVE.exec(lines[line - 1] ?? '');
  const above = DIRECTIVE.exec(lines[line - 2]?.trimStart() ?? '');
  return [own, above?.index === 0 ? above : null].flatMap(
    (directive) => directive?.[1]?.split(/[\s,]+|--+/) ?? [],
  );
}
