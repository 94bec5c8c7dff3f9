// Turns commitlint's rules into settings. What it leaves unchecked, or only warns of, is allowed,
// and so is whatever hangs on a rule that cannot be read: the team's own tool has the last word.
import { DEFAULT_CONVENTION, type Convention } from '../../syntax/commit-message/convention.ts';
import { isJsonObject } from '../../syntax/json-object.ts';
import { PRESETS, type Rules } from './commitlint-presets.ts';
import { COMPUTED, SPREAD } from './commitlint-script.ts';

const ERROR = 2;
const USUAL_PARSER = /^conventional-changelog-(?:conventionalcommits|angular)$/;

export function readCommitlintRules(config: unknown): {
  settings: Partial<Convention>;
  unread: string[];
} {
  if (!isJsonObject(config)) return { settings: settingsOf({}), unread: ['the whole file'] };
  const { extends: extended = [], rules: written = {}, parserPreset, ignores } = config;
  const presets = [extended].flat();
  const own = isJsonObject(written) ? written : { [SPREAD]: COMPUTED };
  const rules = [...presets.map((name) => PRESETS.get(name)), own].reduce<Rules>(
    (below, layer) => ({ ...below, ...layer }),
    {},
  );
  const hasOwnForm =
    parserPreset !== undefined &&
    !(typeof parserPreset === 'string' && USUAL_PARSER.test(parserPreset));

  const unread = [
    ...(presets.every((name) => PRESETS.has(name)) && !(SPREAD in config) ? [] : ['extends']),
    ...(hasOwnForm ? ['parserPreset'] : []),
    ...(ignores === undefined ? [] : ['ignores']),
    ...Object.keys(own)
      .filter((name) => isComputed(own[name]))
      .map((name) => (name === SPREAD ? 'rules' : name)),
  ];
  const settings = settingsOf(rules);
  return { settings: hasOwnForm ? { ...settings, conventional: false } : settings, unread };
}

function settingsOf(rules: Rules): Partial<Convention> {
  /** The rule as `[level, when, value]`, if breaking it in this sense is an error. */
  const enforced = (name: string, when: 'always' | 'never'): unknown[] | undefined => {
    const rule = rules[name];
    return Array.isArray(rule) && rule[0] === ERROR && (rule[1] ?? 'always') === when
      ? rule
      : undefined;
  };
  const limit = (name: string): number => {
    const value = enforced(name, 'always')?.[2];
    return typeof value === 'number' ? value : Infinity;
  };
  const cases = (when: 'always' | 'never'): string[] =>
    namesIn([enforced('subject-case', when)?.[2]].flat()) ?? [];

  const types = namesIn(enforced('type-enum', 'always')?.[2]);
  const isLowerCase =
    cases('never').includes('sentence-case') || cases('always').join() === 'lower-case';
  const trailers = [
    ...(enforced('signed-off-by', 'always') ? ['Signed-off-by'] : []),
    ...(namesIn([enforced('trailer-exists', 'always')?.[2]]) ?? []),
  ];
  return {
    conventional: Boolean(enforced('type-empty', 'never') ?? enforced('type-enum', 'always')),
    types: types ?? DEFAULT_CONVENTION.types,
    allowOtherTypes: types === undefined,
    scopes: namesIn(enforced('scope-enum', 'always')?.[2]),
    requireScope: enforced('scope-empty', 'never') !== undefined,
    maxSubjectLength: limit('header-max-length'),
    maxDescriptionLength: limit('subject-max-length'),
    maxBodyLineLength: limit('body-max-line-length'),
    allowCapital: !isLowerCase,
    allowLeadingName: !isLowerCase,
    requireBlankLine: enforced('body-leading-blank', 'always') !== undefined,
    allowFullStop: enforced('subject-full-stop', 'never') === undefined,
    pairBreaking: enforced('breaking-change-exclamation-mark', 'always') !== undefined,
    ...(trailers.length > 0 && { trailers: trailers.map((name) => name.replace(/:.*/, '')) }),
  };
}

function isComputed(rule: unknown): boolean {
  return [rule].flat().some((part) => [part].flat().includes(COMPUTED));
}

/** An empty list allows everything. */
function namesIn(value: unknown): string[] | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  return value.every((item) => typeof item === 'string') ? value : undefined;
}
