import { maskFor, valuesOf } from '../../../secrets/mask.ts';
import { quote } from '../../../syntax/phrases.ts';
import { lineStarts, positionAt } from '../../../syntax/span.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { secretsIn } from '../../subjects/secrets.ts';
import { contradictionsIn } from './contradictions.ts';
import { copies } from './copies.ts';

export default defineRule({
  id: 'instructions-diverged',
  severity: 'warning',
  loses: 'detail',
  summary: 'A passage that was copied to another tool’s file now says something else there.',
  reason:
    'When CLAUDE.md and AGENTS.md, or the rules of Cursor, Copilot or Windsurf, hold the same ' +
    'text but for a command, a path or a number, one of them was updated and the other forgotten. ' +
    'Rewording, additions and passages that name a tool are not reported.',
  on: copies,
  check(copy, { report, setup }) {
    const { file, other } = copy;
    const starts = lineStarts(other.text);
    for (const { ours, theirs, ourFact, theirFact } of contradictionsIn(copy)) {
      // The engine knows only the credentials of the files that it audits.
      const mask = maskFor(valuesOf(other.text, secretsIn(other)));
      const place = `${portablePath(setup.root, other.path)}:${positionAt(starts, theirs.span.start).line}`;
      report({
        file,
        at: ours.span,
        message: `This says ${quote(ourFact)}, but its copy at ${place} says ${quote(mask(theirFact))}. Correct the one that is out of date.`,
      });
    }
  },
});
