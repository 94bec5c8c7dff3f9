// What settings files hold: wrong values, keys that Claude Code does not read, and the provider.
import validate from '../../host/settings/generated/settings.validator.ts';
import { schemaFaults, type SchemaFault } from '../../syntax/schema.ts';
import { entriesOf, nodeAt } from '../../syntax/tree.ts';
import type { SettingsFile, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';

type Located<Fault> = Fault & { settings: SettingsFile };

export type ValueFault = Located<Exclude<SchemaFault, { kind: 'unknown-key' }>>;
export type StrayKey = Located<Extract<SchemaFault, { kind: 'unknown-key' }>>;

const faults = memoize((setup: Setup): Located<SchemaFault>[] =>
  setup.settings.flatMap((settings) =>
    (settings.root ? schemaFaults(validate, settings.root) : []).map((fault) => ({
      ...fault,
      settings,
    })),
  ),
);

/** JSON has no comments, so people write them, and park settings, under keys like these. */
const REMARK = /^[_/#$]|^x-|comment|^(description|notes?)$/i;

export function valueFaults(setup: Setup): ValueFault[] {
  return faults(setup).filter((fault) => fault.kind !== 'unknown-key');
}

export function strayKeys(setup: Setup): StrayKey[] {
  return faults(setup)
    .filter((fault) => fault.kind === 'unknown-key')
    .filter(({ entry }) => !REMARK.test(entry.key));
}

const PROVIDER_VARIABLE = /^(?:ANTHROPIC_BASE_URL|CLAUDE_CODE_USE_(?:BEDROCK|VERTEX|FOUNDRY))$/;

/** A gateway or a cloud provider has model ids of its own. */
export function usesOtherProvider({ settings }: Setup): boolean {
  return settings.some(({ root }) =>
    entriesOf(nodeAt(root, 'env')).some(({ key }) => PROVIDER_VARIABLE.test(key)),
  );
}
