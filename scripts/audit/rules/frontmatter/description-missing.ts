import { PLUGIN_AGENT_DESCRIPTION_FIELDS, scalarText } from '../../../host/fields.ts';
import { isModelInvocable, listingText } from '../../../host/skill-listing.ts';
import { entryOf, nodeAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { intactComponents, isNote, isReadme } from '../../subjects/definitions.ts';
import { hasOwnSkillLoader, isMentioned } from '../../subjects/unloaded-files.ts';
import { isMisspelled } from './stray-keys.ts';

export default defineRule({
  id: 'description-missing',
  severity: 'warning',
  loses: 'component',
  summary: "A skill or a plugin's agent has no description.",
  reason:
    "Claude chooses skills and agents by their descriptions. Without one, a plugin's skill " +
    'is not listed at all, its agent gets a placeholder, and any other skill is described ' +
    'by its first line.',
  on: intactComponents,
  check(component, { report, setup }) {
    const { fields } = component.frontmatter;
    const entry = entryOf(fields, 'description');
    if (entry?.value.type === 'list' || entry?.value.type === 'map') return;
    if (listingText(fields) !== '' || isReadme(component) || isNote(component, setup)) return;
    const consequence = consequenceOf(component, setup);
    if (consequence === undefined || isMisspelled(setup, component, 'description')) return;
    // A skill without any frontmatter is often only typed, or started by the setup's own pointers.
    const { file, kind, name, frontmatter } = component;
    const isFoundOtherwise =
      kind === 'skill' &&
      setup.kind !== 'plugin' &&
      frontmatter.state === 'absent' &&
      (file.text.includes(`/${name}`) ||
        isMentioned(setup, name, file) ||
        hasOwnSkillLoader(setup));
    report({
      file,
      severity: isFoundOtherwise ? 'suggestion' : undefined,
      at: entry?.keySpan,
      message: `${consequence} Add a "description" that says what it does and when to use it.`,
    });
  },
});

function consequenceOf(
  { kind, frontmatter: { fields } }: Component,
  setup: Setup,
): string | undefined {
  if (kind === 'agent') {
    const isDescribed = PLUGIN_AGENT_DESCRIPTION_FIELDS.some((key) =>
      scalarText(nodeAt(fields, key)),
    );
    // Elsewhere the agent is not even loaded, which is an error of its own.
    const loads = setup.kind === 'plugin' || setup.kind === 'loose';
    return loads && !isDescribed ? 'Claude cannot tell when to use this agent.' : undefined;
  }
  if (kind !== 'skill' || !isModelInvocable(fields)) return undefined;
  return setup.kind === 'plugin'
    ? 'Claude is never told of this skill: it runs only when typed.'
    : 'Claude knows this skill only by its first line.';
}
