import { expect, test } from 'vitest';
import { countViolations } from '../../scripts/commit/triage/violations.ts';
import { digestOf } from '../../scripts/gate/commands/digest.ts';
import { readFrontmatter } from '../../scripts/host/frontmatter.ts';
import { matcherMatches, regexAlternatives } from '../../scripts/host/hook-matcher.ts';
import { importsIn } from '../../scripts/host/imports.ts';
import { inlineCommandsIn } from '../../scripts/host/inline-shell.ts';
import { effectivePatterns, isInScope } from '../../scripts/host/path-patterns.ts';
import { parsePermissionRule, splitToolList } from '../../scripts/host/permission-rule.ts';
import { sectionsOf } from '../../scripts/memory/sections.ts';
import { findSecrets } from '../../scripts/secrets/scan.ts';
import { checkCommitMessage } from '../../scripts/syntax/commit-message/check.ts';
import { DEFAULT_CONVENTION } from '../../scripts/syntax/commit-message/convention.ts';
import { fencesIn } from '../../scripts/syntax/fences.ts';
import * as importStatements from '../../scripts/syntax/import-statements.ts';
import { invocationsOf } from '../../scripts/syntax/invocations/index.ts';
import { parseJson } from '../../scripts/syntax/json.ts';
import { outline } from '../../scripts/syntax/markdown.ts';
import { passagesOf } from '../../scripts/syntax/passages.ts';
import { readCode } from '../../scripts/syntax/program/read-code.ts';
import { readShell } from '../../scripts/syntax/program/read-shell.ts';
import { parseShell } from '../../scripts/syntax/shell.ts';
import { parseYaml } from '../../scripts/syntax/yaml.ts';
import { markdownMentions, rstMentions } from '../../scripts/workspace/claims/mentions.ts';
import { forAll, straySpans } from './property.ts';
import { textIn } from './texts.ts';

const file = (text: string) => ({ text, encoding: 'utf-8', bom: false }) as const;
const convention = { ...DEFAULT_CONVENTION, scopes: ['a'], trailers: ['Signed-off-by'] };
const surroundings = { cwd: '/shop', home: '/home/a', includeRemote: true };

const markdown = textIn('markdown');
const yaml = textIn('yaml');
const shell = textIn('shell');
const code = textIn('code');
const output = textIn('output');

const PARSERS: [string, typeof markdown, (text: string) => unknown][] = [
  ['the outline', markdown, outline],
  ['passages', markdown, passagesOf],
  ['fences', markdown, (text) => fencesIn(text, 0)],
  ['sections', markdown, (text) => sectionsOf(file(text))],
  ['imports of memory', markdown, importsIn],
  ['inline commands', markdown, (text) => inlineCommandsIn(text, 0)],
  ['mentions', markdown, (text) => [markdownMentions(text, outline(text)), rstMentions(text)]],
  ['JSON', textIn('json'), parseJson],
  ['YAML', yaml, parseYaml],
  ['frontmatter', yaml.map((text) => `---\n${text}\n---`), (text) => readFrontmatter(file(text))],
  ['path patterns', yaml, (text) => isInScope(effectivePatterns(text), 'src/a.ts')],
  ['permission rules', yaml, (text) => splitToolList(text).map(parsePermissionRule)],
  ['matchers', yaml, (text) => [matcherMatches('PreToolUse', text, 'a'), regexAlternatives(text)]],
  ['invocations', shell, (text) => invocationsOf(text, surroundings)],
  ['shell scripts', shell, (text) => readShell(text, parseShell(text))],
  ['Python', code, (text) => readCode(text, 'python')],
  ['JavaScript', code, (text) => readCode(text, 'javascript')],
  ['import statements', code, (text) => Object.values(importStatements).map((read) => read(text))],
  ['credentials', textIn('code', 'yaml', 'json'), findSecrets],
  [
    'commit messages',
    textIn('message'),
    (text) => checkCommitMessage(text, convention, { commentPrefix: '#' }),
  ],
  ['the triage', output, (text) => countViolations(text, (path) => path)],
  ['the digest', output, (text) => digestOf(text, {})],
];

test.each(PARSERS)('%s: any text is read, and each span lies in it', (_, texts, parse) =>
  forAll(150, texts, (text) => expect(straySpans(parse(text), text)).toEqual([])),
);
