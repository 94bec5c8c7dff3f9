import type { Finding } from '../../audit/finding.ts';
import { SEVERITIES, type Severity } from '../../audit/rule.ts';
import { count } from '../../syntax/phrases.ts';
import { portablePath } from '../../workspace/paths.ts';
import { html, type Markup } from './markup.ts';

const MAX_EXCERPT = 160;
/** A longer list starts folded, so that it does not bury the next. */
const MAX_UNFOLDED = 12;

export function findingLists(findings: Finding[], cwd: string): Markup {
  if (findings.length === 0) return html`<p class="empty">The audit found nothing wrong.</p>`;
  return html`${SEVERITIES.map((severity) => listOf(severity, findings, cwd))}`;
}

function listOf(severity: Severity, all: Finding[], cwd: string): Markup | undefined {
  const findings = all.filter((finding) => finding.severity === severity);
  if (findings.length === 0) return undefined;
  const isOpen = severity !== 'suggestion' && findings.length <= MAX_UNFOLDED;
  return html`<details class="${severity}" ${isOpen && 'open'}>
    <summary>${count(findings.length, severity)}</summary>
    <ul class="rows">
      ${findings.map((finding) => entry(finding, cwd))}
    </ul>
  </details>`;
}

function entry({ path, line, rule, message, excerpt }: Finding, cwd: string): Markup {
  const source = excerpt?.text.trim() ?? '';
  const shown = source.length > MAX_EXCERPT ? `${source.slice(0, MAX_EXCERPT)}…` : source;
  return html`<li>
    <div>
      <code>${portablePath(cwd, path)}:${line}</code> <span class="badge">${rule}</span>
      <p>${message}</p>
      ${shown && html`<samp>${shown}</samp>`}
    </div>
  </li>`;
}
