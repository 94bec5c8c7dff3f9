import { covers, type ListedRule } from '../../../host/permission-coverage.ts';
import { unrestrictedReach } from '../../../host/permission-reach.ts';
import { matchesBashCommand } from '../../../host/permission-rule.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { settingsFiles } from '../../subjects/documents.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { measureAllowRules } from './allow-rules.ts';

/** Commands that fetch the package named after them. */
const INSTALLS = `npm install, npm i, npm add, pnpm add, pnpm install, pnpm i, yarn add, bun add,
  bun install, pip install, pip3 install, python -m pip install, python3 -m pip install,
  pipx install, uv add, uv pip install, uv tool install, poetry add, cargo add, cargo install,
  go get, go install, gem install, bundle add, composer require, brew install, apt install,
  apt-get install, sudo apt install, sudo apt-get install`.split(/,\s+/);

export default defineCheck({
  id: 'settings-install-unasked',
  severity: 'suggestion',
  summary: 'An allow rule lets Claude install any package without asking.',
  reason:
    'Installing a package runs its author’s code, and a model can get a name wrong. Claude Code ' +
    'asks before an install unless an allow rule matches it. A rule under "ask" beats every allow ' +
    'rule, in whichever file it stands. "Bash(npm install)" names no package, and passes.',
  expected: 'installs ask first',
  blocks: false,
  capsGradeAt: 'B',
  on: settingsFiles,
  measure: (settings, { setup }) => measureAllowRules(settings, setup, faultOf),
});

function faultOf(entry: PermissionEntry): string | undefined {
  if (entry.tool !== 'Bash' || !entry.content?.includes('*') || unrestrictedReach(entry))
    return undefined;
  const missing = INSTALLS.filter((install) => matchesBashCommand(entry.content, `${install} x`))
    .map(askRuleFor)
    .filter((rule) => !entry.peers.some((peer) => peer.effect !== 'allow' && covers(peer, rule)));
  if (missing.length === 0) return undefined;

  const remedy = missing.some((rule) => covers(rule, entry))
    ? 'Move it to "ask".'
    : `Add ${series(missing.map(({ content = '' }) => quote(`Bash(${content})`)))} to "ask".`;
  return `${quote(entry.text)} lets Claude install any package without asking. ${remedy}`;
}

function askRuleFor(install: string): ListedRule {
  return { tool: 'Bash', content: `${install} *`, wellFormed: true, effect: 'ask' };
}
