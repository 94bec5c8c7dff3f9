import { basename, dirname } from 'node:path';

const TESTS = /^_*(tests?|specs?|e2e|evals?|(e2e|integration|unit)[-_]tests?)_*$/i;
const SAMPLES =
  /^_*(([\w-]+[-_])?(fixtures?|templates?)|test[-_]?data|snapshots?|mocks?|examples?|samples?|scaffolds?|boilerplates?|archived?)_*$/i;
/** Words that mark a copy, unless the folder is one of a workspace's packages. */
const COPIES =
  /^_*([\w.-]+[-_.])?(archives?|archived|backups?|bak|old|orig|deprecated|examples?|samples?|skeletons?|starters?)([-_.]\d[\d_-]*)?_*$|^demos$|\{\{/i;
/** One of several templates, such as `template-react`. */
const TEMPLATE_VARIANT = /^templates?[-_]\w/i;
/** The same components, ported to another tool: `plugins-copilot` or `codex-skills`. */
const PORT =
  /^(?=.*\b(plugins?|skills|agents|commands)\b)(?=.*\b(codex|copilot|cursor|gemini|opencode)\b)\w+-\w+$/i;
const WORKSPACE_FOLDER = /^(packages|apps|libs|crates|services|src)$/;
const DOCUMENTATION = /^(docs?|i18n|locales?|translations?)$/i;
const LANGUAGE = /^([a-z]{2}[-_][A-Za-z]{2,4}|ar|de|es|fr|it|ja|ko|pl|pt|ru|th|tr|uk|vi|zh)$/;

/** Set-ups among tests and samples are not live, though a test folder's own CLAUDE.md is. */
export function purposeOf(folder: string, isSkill: boolean): 'live' | 'tests' | 'samples' {
  const name = basename(folder);
  const parent = basename(dirname(folder));
  // Skills and plugins are named after their topic, which may well be `email-templates`.
  const isTopic = /^(skills|plugins)$/.test(parent) || (isSkill && name.includes('-'));
  if (isTopic) return 'live';
  if (TESTS.test(name)) return 'tests';
  const isCopy =
    [TEMPLATE_VARIANT, COPIES, PORT].some((pattern) => pattern.test(name)) &&
    !WORKSPACE_FOLDER.test(parent);
  const isTranslation = DOCUMENTATION.test(parent) && LANGUAGE.test(name);
  return SAMPLES.test(name) || isCopy || isTranslation ? 'samples' : 'live';
}
