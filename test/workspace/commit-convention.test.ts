import { describe, expect, test } from 'vitest';
import { checkCommitMessage } from '../../scripts/syntax/commit-message/check.ts';
import { conventionIn } from '../../scripts/workspace/commit-convention/convention.ts';
import { commitSettings } from '../../scripts/workspace/config/commit-settings.ts';
import type { WrittenSettings } from '../../scripts/workspace/config/layer.ts';
import { inProject } from '../support/cli.ts';

const PRESET = "extends: ['@commitlint/config-conventional']";
const SCOPES = '{ "rules": { "scope-enum": [2, "always", ["api"]] } }';

function read(files: Record<string, string>, project: WrittenSettings = {}, user = {}) {
  return inProject(files, ({ root }) => conventionIn(root, commitSettings(user, project)));
}

describe('commitlint', () => {
  test.each([
    ['.commitlintrc', SCOPES],
    ['.commitlintrc.json', SCOPES],
    ['.commitlintrc.yml', 'rules:\n  scope-enum: [2, always, [api]]\n'],
    ['package.json', `{ "commitlint": ${SCOPES} }`],
    ['commitlint.config.cjs', `process.exit(1);\nmodule.exports = ${SCOPES};`],
    ['.commitlintrc.mjs', `// export default {}\nexport default ${SCOPES}`],
    [
      'commitlint.config.ts',
      `const apps = ['api'] as const
       const rules = { 'scope-enum': [RuleConfigSeverity.Error, 'always', [...apps]] }
       const config: UserConfig = { rules } satisfies UserConfig
       export default config`,
    ],
  ])('is read from %s', async (name, text) => {
    expect(await read({ 'package.json': '{}', [name]: text })).toMatchObject({
      convention: { scopes: ['api'] },
      sources: { scopes: 'commitlint' },
      commitlint: { unread: [] },
    });
  });

  test.each<[string, object, string[]]>([
    [PRESET, { maxSubjectLength: 100, maxDescriptionLength: Infinity, pairBreaking: false }, []],
    [PRESET, { conventional: true, allowCapital: false, allowOtherTypes: false }, []],
    [`${PRESET}, rules: { 'subject-case': [0] }`, { allowCapital: true }, []],
    [`${PRESET}, rules: { 'type-enum': [1, 'always', ['a']] }`, { allowOtherTypes: true }, []],
    [`rules: { 'type-enum': [2, 'never', ['wip']] }`, { conventional: false }, []],
    [`rules: { 'scope-empty': [2, 'never'] }`, { requireScope: true }, []],
    [`rules: { 'trailer-exists': [2, 'always', 'Refs:'] }`, { trailers: ['Refs'] }, []],
    [`rules: { 'scope-enum': () => [2, 'always', ['a']] }`, { scopes: undefined }, ['scope-enum']],
    [
      `${PRESET}, rules: { 'type-enum': [2, 'always', [...imported, 'wip']] }`,
      { conventional: true, allowOtherTypes: true },
      ['type-enum'],
    ],
    [`${PRESET}, rules: { ...shared }`, { conventional: true }, ['rules']],
    [`${PRESET}, parserPreset: './own'`, { conventional: false }, ['parserPreset']],
    [`extends: 'gitmoji'`, { conventional: false }, ['extends']],
  ])('{ %s } gives %j', async (body, convention, unread) => {
    const found = await read({ 'commitlint.config.js': `export default { ${body} };` });
    expect(found).toMatchObject({ convention, commitlint: { unread } });
  });

  // The verdicts of commitlint 20.
  test.each([
    ['fix: API timeout', ['description-case']],
    ['fix: `API` timeout', []],
    ['fix: iOS crash', []],
    ['fix: retry\nat once', []],
  ])('its preset finds in %j: %j', async (message, rules) => {
    const { convention } = await read({ '.commitlintrc': PRESET });
    expect(checkCommitMessage(message, convention).map(({ rule }) => rule)).toEqual(rules);
  });

  test.each([
    ['commitlint.config.js', 'export default build();', 'the whole file'],
    ['.commitlintrc.json', '{ "rules": ', 'the whole file'],
    [
      '.commitlintrc.js',
      "const all = ['a']; all.push('b'); module.exports = { rules: { 'scope-enum': [2, 'always', all] } }",
      'scope-enum',
    ],
  ])('what %s does not show is not guessed: %s', async (name, text, part) => {
    expect(await read({ [name]: text })).toMatchObject({
      convention: { scopes: undefined },
      isConfigured: false,
      commitlint: { unread: [part] },
    });
  });
});

test('without any file, all is default', async () => {
  const { sources, isConfigured } = await read({});
  expect([...new Set(Object.values(sources)), isConfigured]).toEqual(['default', false]);
});

test("commitlint ranks between the user's file and the project's", async () => {
  const user = { commit: { maxBodyLineLength: 60, trailer: 'Refs' } };
  const found = await read({ '.commitlintrc': PRESET }, { commit: { types: ['wip'] } }, user);
  expect(found).toMatchObject({
    convention: { types: ['wip'], maxBodyLineLength: 100, trailers: ['Refs'] },
    sources: { types: 'project', maxBodyLineLength: 'commitlint', trailers: 'user' },
  });
});

test.each([
  [{ guard: { commitMessages: 'conventional' } }, true],
  [{ commit: { conventional: true } }, false],
])("against the user's %j, a project's plain style leaves the form %s", async (user, expected) => {
  const { convention } = await read({}, { commit: { conventional: false } }, user);
  expect(convention.conventional).toBe(expected);
});
