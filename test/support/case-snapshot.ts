// Describes what a rule says about a case, and what its fixes change, for the rule's snapshot.
import { dirname } from 'node:path';
import { audit } from '../../scripts/audit/audit.ts';
import { describePlan } from '../../scripts/audit/fixing/diff.ts';
import { planFixes } from '../../scripts/audit/fixing/plan.ts';
import type { Case } from '../../scripts/dev/cases.ts';
import { printable } from '../../scripts/syntax/terminal.ts';
import { auditLayout } from './audit.ts';
import type { Layout } from './layout.ts';

type Finding = ReturnType<typeof auditLayout>[number];

function describeFinding({ at, column, severity, loses, fix, message }: Finding) {
  const fixLabel = fix ? `${fix.safe ? 'safe' : 'unsafe'} fix` : 'no fix';
  return `${at}:${column}  ${severity}, loses ${loses}, ${fixLabel}\n${printable(message)}\n`;
}

function describeFixes(rule: string, { root, userFolder }: Layout) {
  const request = { targets: [root], userFolder, includeUser: true };
  const plan = planFixes((draft) => audit({ ...request, draft }).findings, {
    includeUnsafe: true,
    isSelected: (finding) => finding.rule === rule,
  });
  return describePlan(plan, root);
}

export function describeCase({ rule, title, repair }: Case, layout: Layout) {
  const findings = auditLayout(layout).filter((finding) => finding.rule === rule);
  const heading = `## ${repair ? 'Broken' : 'Works'}: ${title}\n`;
  const diff = findings.some(({ fix }) => fix) ? describeFixes(rule, layout) : '';
  const text = [heading, ...findings.map(describeFinding), diff].filter(Boolean).join('\n');
  return text.replaceAll(dirname(layout.project), '<tmp>');
}
