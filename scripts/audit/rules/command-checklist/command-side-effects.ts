import { isModelInvocable } from '../../../host/skill-listing.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { Span } from '../../../syntax/span.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { matchesIn, type BodyMatch } from '../../subjects/bodies.ts';
import { checkedCommands, fenceAround, isNegated } from '../../subjects/checked-components.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { bashGrantsOf } from './bash-grants.ts';

const FIELD = 'disable-model-invocation';

/** Commands that others will notice, or that cannot be taken back. */
const EFFECT =
  /\b(?:git (?:commit|push|merge|rebase|reset --hard|clean|branch -D)|gh (?:pr|issue|release|repo) (?:create|merge|close|comment|edit|delete)|(?:npm|pnpm|yarn|cargo|uv) publish|docker push|docker[ -]compose (?:up|down)|kubectl (?:apply|delete)|helm (?:install|upgrade|uninstall)|(?:terraform|tofu) (?:apply|destroy)|rm -(?:rf?|fr))(?![\w-])/g;
const EFFECT_IN_NAME = /(?:^|:)(commit|push|deploy|publish|release|rollback)$/;
const SHELL_FENCE = /^(?:bash|sh|shell|zsh|console|!|)$/;
const STARTS_COMMAND = /(?:^\s*(?:\$ )?|&& |; |xargs )$/;
const ORDER =
  /(?:!|\b(?<!to )(?:run|execute|use|using|with|via|then):? |^\s*(?:[-*]|\d+\.) )`$|\b(?<!to )run $/i;

export default defineCheck({
  id: 'command-side-effects',
  severity: 'suggestion',
  summary: 'Claude may start a command that has side effects.',
  reason:
    'Claude can invoke a command by itself whenever the description seems to fit. For one that ' +
    'commits, publishes, deploys or deletes, `disable-model-invocation` leaves the moment to the user.',
  expected: `${FIELD} if it commits, publishes, deploys or deletes`,
  blocks: false,
  on: checkedCommands,
  measure(command, { setup }) {
    const effect = sideEffectOf(command);
    if (!effect) return notApplicable('no side effect found');
    if (!isModelInvocable(command.frontmatter.fields))
      return { actual: `${quote(effect.text)}, for the user only`, problems: [] };
    if (isMisspelled(setup, command, FIELD)) return notApplicable('the field is misspelled');
    // No fix: another prompt may count on Claude to invoke the command.
    const message = `Claude may start this command by itself, and it has a side effect (${quote(effect.text)}). Set "${FIELD}: true".`;
    return {
      actual: `${quote(effect.text)}, open to Claude`,
      problems: [{ file: command.file, at: effect.span, message }],
    };
  },
});

function sideEffectOf(command: Component): { text: string; span?: Span } | undefined {
  for (const { prefix, span } of bashGrantsOf(command)) {
    const [text] = prefix.match(EFFECT) ?? [];
    if (text) return { text, span };
  }
  const ordered = matchesIn(command, EFFECT).find((match) => isOrdered(match, command));
  const named = EFFECT_IN_NAME.exec(command.name)?.[1];
  return ordered ?? (named ? { text: named } : undefined);
}

/** A script with a shebang is something to write, not to run. */
function isOrdered(match: BodyMatch, command: Component): boolean {
  const opening = fenceAround(command, match.span)?.opening;
  if (!opening) return ORDER.test(match.before) && !isNegated(match);
  const isScript = /^[ \t]*#!/m.test(command.file.text.slice(opening.span.end, match.span.start));
  return SHELL_FENCE.test(opening.info) && STARTS_COMMAND.test(match.before) && !isScript;
}
