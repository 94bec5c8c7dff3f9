// A value in a settings file, where only shell commands and an http hook's headers take variables.
import { HELPER_COMMANDS } from '../../host/helper-commands.ts';
import { applyEdits } from '../../syntax/edit.ts';
import { appendMember, removeMember } from '../../syntax/json-edit.ts';
import { parseJson } from '../../syntax/json.ts';
import { locatorFor } from '../../syntax/string-span.ts';
import { entryOf, nodeAt, stringAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import type { SettingsFile } from '../../workspace/discovery/setup.ts';
import { isReserved, VARIABLE_NAME } from '../reserved-names.ts';
import type { JsonString } from './json-string.ts';
import { inShell } from './shell.ts';
import { isMove, type Treatment } from './treatment.ts';

const SIGNS_IN = /^(?:apiKeyHelper|aws|gcp)/;

const NEEDED_BY_CLAUDE_CODE = {
  reason:
    'Claude Code itself needs this before any hook runs. Set it in your shell or your user settings, then remove it here.',
};

export function inSettings(
  { file, root }: SettingsFile,
  found: JsonString,
  all: readonly SettingsFile[],
): Treatment {
  const { path } = found;
  const [section = '', name = ''] = path;
  if (section === 'env' && path.length === 2) return inEnv(name, found, all);
  if (section === 'permissions') return inPermissions(name, found);
  if (section === 'hooks') return inHook(file.text, nodeAt(root, ...path.slice(0, 5)), found, all);
  if (SIGNS_IN.test(section)) return NEEDED_BY_CLAUDE_CODE;
  if (HELPER_COMMANDS.some((keys) => keys.join() === path.join()))
    return inCommand(file.text, found);
  return {
    reason:
      'This setting does not expand variables. Move it to settings.local.json or your user settings.',
  };
}

/** `env` expands nothing, so the entry moves as a whole and keeps its name. */
function inEnv(name: string, { node }: JsonString, all: readonly SettingsFile[]): Treatment {
  const usesBedrock = all.some(({ root }) => nodeAt(root, 'env', 'CLAUDE_CODE_USE_BEDROCK'));
  if (isReserved(name) || (usesBedrock && name.startsWith('AWS_'))) return NEEDED_BY_CLAUDE_CODE;
  if (!VARIABLE_NAME.test(name))
    return { reason: 'A shell cannot export a variable of this name. Rename it first.' };
  const values = all.flatMap(({ root }) => stringAt(root, 'env', name)?.value ?? []);
  if (new Set(values).size > 1)
    return {
      reason: `Two settings files give ${name} different values. Remove the one that is not meant.`,
    };
  const finish = (text: string): string => {
    const env = nodeAt(parseJson(text).root, 'env');
    const entry = entryOf(env, name);
    return env?.type === 'map' && entry ? applyEdits(text, [removeMember(env, entry)]) : text;
  };
  return { use: 'settings-env', value: node.value, span: node.span, finish, requiredName: name };
}

/** Rules expand nothing either. Without an allow rule Claude Code asks; without another it would not. */
function inPermissions(list: string, { node, value }: JsonString): Treatment {
  if (list !== 'allow')
    return {
      reason:
        'Rules do not expand variables, and removing this one would allow more. Write * for the value.',
    };
  const finish = (text: string): string => {
    const rules = nodeAt(parseJson(text).root, 'permissions', 'allow');
    const rule = stringsOf(rules).find((written) => written.value === node.value);
    return rules?.type === 'list' && rule ? applyEdits(text, [removeMember(rules, rule)]) : text;
  };
  return { use: 'permission-rule', value, span: node.span, finish };
}

function inHook(
  text: string,
  handler: DataNode | undefined,
  found: JsonString,
  all: readonly SettingsFile[],
): Treatment {
  const field = found.path[5];
  const isShellForm =
    !nodeAt(handler, 'args') && stringAt(handler, 'shell')?.value !== 'powershell';
  if (field === 'command' && isShellForm) return inCommand(text, found);
  if (field !== 'headers')
    return {
      reason:
        'This part of a hook does not expand variables. Call a script that reads the variable.',
    };
  if (all.some(({ root }) => nodeAt(root, 'httpHookAllowedEnvVars')))
    return {
      reason:
        'httpHookAllowedEnvVars limits the variables in headers. Add one to it and to allowedEnvVars by hand.',
    };
  const { node, inner, value, path } = found;
  return {
    use: 'hook',
    value,
    span: locatorFor(text, node)(inner),
    reference: (variable) => `\${${variable}}`,
    finish: (edited, variable) => withAllowedVariable(edited, path.slice(0, 5), variable),
    owner: `${path[1] ?? ''}_hook`,
  };
}

/** A header's variable is sent empty unless its hook lists it. */
function withAllowedVariable(text: string, path: string[], variable: string): string {
  const handler = nodeAt(parseJson(text).root, ...path);
  const list = nodeAt(handler, 'allowedEnvVars');
  if (handler?.type !== 'map' || stringsOf(list).some(({ value }) => value === variable))
    return text;
  const edit =
    list?.type === 'list'
      ? appendMember(text, list, `"${variable}"`)
      : appendMember(text, handler, `"allowedEnvVars": ["${variable}"]`);
  return applyEdits(text, [edit]);
}

function inCommand(text: string, { node, inner, path }: JsonString): Treatment {
  const move = inShell(node.value, inner, 'hook');
  if (!isMove(move)) return move;
  return {
    ...move,
    span: locatorFor(text, node)(move.span),
    reference: (variable) => JSON.stringify(move.reference?.(variable) ?? '').slice(1, -1),
    owner: path[0] === 'hooks' ? `${path[1] ?? ''}_hook` : path[0],
  };
}
