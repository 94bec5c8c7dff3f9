import type { Creation } from '../../../author/new/create.ts';
import type { Refusal } from '../../../author/new/refusal.ts';
import type { Request } from '../../../author/new/request.ts';
import { printable } from '../../../syntax/terminal.ts';
import { pathFromCwd } from '../../../workspace/paths.ts';
import { notify, print, printJson } from '../../output.ts';

export function reportCreation(request: Request, creation: Creation, asJson: boolean): void {
  const { kind, name, dryRun, body, options } = request;
  const files = creation.files.map((file) => ({ ...file, path: pathFromCwd(file.path) }));
  if (asJson) {
    const status = dryRun ? 'previewed' : 'written';
    printJson({ version: 1, status, kind, name, ...creation, files });
    return;
  }
  const lines = files.flatMap(({ path, text, replaces }) =>
    dryRun
      ? [
          `Would ${replaces ? 'replace' : 'write'} ${path}:`,
          ...text.replace(/^(?=.)/gm, '    ').split('\n'),
        ]
      : `${replaces ? 'Replaced' : 'Wrote'} ${path}`,
  );
  if (creation.invocation) lines.push(`Claude Code knows this ${kind} as ${creation.invocation}.`);
  const hasRules = kind === 'rule' && Boolean(options.hard?.length || options.soft?.length);
  if (body === undefined && kind !== 'plugin' && !hasRules) {
    lines.push(`Its body is a skeleton: put your own ${kind === 'rule' ? 'rules' : 'steps'} in.`);
  }
  print(`${lines.map(printable).join('\n')}\n`);
}

export function reportRefusal({ kind, name }: Request, refusal: Refusal, asJson: boolean): void {
  const findings = refusal.findings.map(({ rule, severity, path, line, column, message }) => ({
    rule,
    severity,
    file: pathFromCwd(path),
    line,
    column,
    message,
  }));
  if (asJson) {
    printJson({ version: 1, status: 'refused', kind, name, reason: refusal.message, findings });
    return;
  }
  notify(refusal.message);
  for (const { severity, rule, message } of findings) notify(`${severity} ${rule}: ${message}`);
}
