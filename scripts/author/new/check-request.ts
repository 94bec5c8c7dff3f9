// What can be told from the request alone, before the disk is looked at.
import { quote, series } from '../../syntax/phrases.ts';
import { UserError } from '../../workspace/user-error.ts';
import { Refusal } from './refusal.ts';
import { NEW_KINDS, type NewKind, type Options, type Request } from './request.ts';

const INVOCABLE: NewKind[] = ['skill', 'command'];
const MARKDOWN: NewKind[] = [...INVOCABLE, 'agent', 'rule'];

const APPLIES_TO: Record<keyof Options, readonly NewKind[]> = {
  description: NEW_KINDS,
  scope: MARKDOWN,
  preset: ['agent'],
  tools: ['agent'],
  skills: ['agent'],
  model: [...INVOCABLE, 'agent'],
  effort: [...INVOCABLE, 'agent'],
  'allowed-tools': INVOCABLE,
  'argument-hint': INVOCABLE,
  invoker: INVOCABLE,
  fork: INVOCABLE,
  agent: INVOCABLE,
  paths: ['skill', 'rule'],
  hard: MARKDOWN,
  soft: MARKDOWN,
  author: ['plugin'],
};

const MAX_NAME_LENGTH = 64;
const KEBAB_CASE = /^[a-z\d]+(?:-[a-z\d]+)*$/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

export function checkRequest(request: Request): void {
  const { kind, options, body } = request;
  checkName(request);
  checkOptions(request);
  if (body !== undefined && /^---\w*\n[\w-]+:/.test(body)) {
    throw new UserError('The body starts with frontmatter. Leave it out, and give flags instead.');
  }
  if (kind === 'rule' && options.scope === 'plugin') {
    throw new Refusal('Plugins load no rules. Write a skill, or use --scope project or user.');
  }
  if (kind === 'agent' && options.scope !== 'plugin' && options.description?.includes('\\n')) {
    throw new Refusal(
      'Claude Code turns "\\n" in an agent\'s description into a line break, and has no escape for it. Reword it, or use a real line break.',
    );
  }
}

function checkName({ kind, name }: Request): void {
  const mayNest = kind === 'command' || kind === 'rule';
  const parts = mayNest ? name.split('/') : [name];
  if (!parts.every((part) => KEBAB_CASE.test(part))) {
    const folders = mayNest ? ', with "/" after a subfolder' : '';
    throw new Refusal(
      `${quote(name)} is not a valid name. Use lower-case letters, digits and single hyphens${folders}.`,
    );
  }
  if (name.length > MAX_NAME_LENGTH) {
    throw new Refusal(`The name has ${name.length} characters. Use ${MAX_NAME_LENGTH} at most.`);
  }
  if (parts.some((part) => WINDOWS_DEVICE.test(part))) {
    throw new Refusal(`Windows cannot have a file named ${quote(name)}. Choose another name.`);
  }
}

function checkOptions({ kind, options }: Request): void {
  for (const flag of Object.keys(APPLIES_TO) as (keyof Options)[]) {
    const values = [options[flag]].flat().filter((value) => value !== undefined && value !== false);
    if (values.length > 0 && !APPLIES_TO[flag].includes(kind)) {
      const kinds = series(APPLIES_TO[flag].map((other) => `${other}s`));
      throw new UserError(`--${flag} is for ${kinds}, not for ${kind}s.`);
    }
    if (values.some((value) => /^[\s,]*$/.test(String(value)))) {
      throw new UserError(`--${flag} is empty.`);
    }
  }
  if (kind !== 'rule' && options.description === undefined) {
    throw new UserError(`Add --description: what the ${kind} does, and when to use it.`);
  }
  if (options.preset && options.tools?.length) {
    throw new UserError('Give --preset or --tools, not both.');
  }
}
