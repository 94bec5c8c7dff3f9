import { describe, expect, it } from 'vitest';
import { adviceOn, verdictsOn, type Files } from './support.ts';

const PRETTIER = { '.prettierrc': '{ "singleQuote": true, "semi": false }' };
const flat = (entries: string): Files => ({
  'eslint.config.js': `throw new Error('ran');\nexport default [${entries}];`,
});

describe('a convention that a tool enforces', () => {
  it.each<[string, Files, string]>([
    ['Use single quotes, no semicolons', PRETTIER, '.prettierrc (singleQuote: true, semi: false)'],
    ['Indent with 2 spaces', PRETTIER, 'tabWidth: 2 by default'],
    [
      'Keep lines under 100 characters',
      { 'prettier.config.mjs': 'export default { printWidth: 100 };' },
      'printWidth: 100',
    ],
    [
      'Never use `var`',
      flat("{ rules: { 'no-var': 'error' } }"),
      'eslint.config.js (no-var: error)',
    ],
    ['Avoid `any`', flat('...tseslint.configs.recommended'), 'no-explicit-any, from tseslint'],
    ['Always use `===`', { '.eslintrc.yml': 'rules:\n  eqeqeq: [2, always]' }, 'eqeqeq: 2'],
    ['Use tabs', { 'biome.json': '{}' }, 'indentStyle: tab'],
    [
      'Use strict mode',
      {
        'tsconfig.json': '{ "extends": "./base" }',
        'base.json': '{ "compilerOptions": { "strict": true } }',
      },
      'base.json (strict: true)',
    ],
    [
      'Use 4 spaces in Python',
      { '.editorconfig': '[*]\nindent_size = 2\n[*.py]\nindent_style = space\nindent_size = 4' },
      '[*.py] indent_size: 4',
    ],
    ['`PascalCase` for classes', { 'ruff.toml': '[lint]\nselect = ["N"]' }, 'ruff selects N'],
    [
      'Use `str | None` instead of `Optional[str]`',
      { 'ruff.toml': '[lint]\nselect = ["UP"]' },
      'ruff selects UP',
    ],
    ['Sort imports', { 'ruff.toml': '[lint]\nselect = ["I"]' }, 'ruff selects I'],
    [
      'Line length: 100',
      { 'api/pyproject.toml': '[tool.black]\nline-length = 100' },
      'api/pyproject.toml',
    ],
    [
      'Use type hints for all functions',
      { 'mypy.ini': '[mypy]\nstrict = True' },
      'mypy.ini (strict: true)',
    ],
    ['Max line width 90', { 'rustfmt.toml': 'max_width = 90' }, 'max_width: 90'],
    [
      'Always check errors',
      { 'go.mod': 'module a', '.golangci.yml': 'linters:\n  enable: [errcheck]' },
      'errcheck',
    ],
    ['Prefer single quotes', { '.rubocop.yml': 'AllCops: {}' }, 'Style/StringLiterals'],
  ])('%s', async (line, files, cited) => {
    const [advice] = await adviceOn(`- ${line}`, files);
    expect(advice).toMatchObject({ action: 'delete', kind: 'enforced' });
    expect(advice?.message).toContain(cited);
  });
});

describe('a convention that the configuration contradicts', () => {
  it.each<[string, Files]>([
    ['Use double quotes', PRETTIER],
    ['Always use semicolons', PRETTIER],
    [
      'Never use `any`',
      flat("tseslint.configs.strict, { rules: { '@typescript-eslint/no-explicit-any': 'off' } }"),
    ],
    [
      'Use strict mode',
      {
        'tsconfig.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "strict": false } }',
      },
    ],
  ])('%s', async (line, files) => {
    expect(await verdictsOn(`- ${line}`, files)).toEqual(['review conflict']);
  });
});

describe('a convention that has to stay', () => {
  it.each<[string, Files]>([
    ['- Use single quotes', {}],
    ['- Use single quotes in SQL', PRETTIER],
    ['- Use single quotes for tenant ids', PRETTIER],
    ['## Python\n- Use single quotes', PRETTIER],
    ['## Commit messages\n- Max 72 characters', PRETTIER],
    ['- Use single quotes, except in fixtures', PRETTIER],
    ['- Do not use single quotes in `legacy/`', PRETTIER],
    ['- Never use `var`', flat("/* { rules: { 'no-var': 'error' } } */")],
    ['- Never use `var`', flat("{ rules: { 'no-var': 'warn' } }")],
    ['- Never use `var`', flat("{ files: ['test/**'], rules: { 'no-var': 'error' } }")],
    ['- Sort imports', { 'ruff.toml': '[lint]\nselect = ["ISC"]' }],
    ['- No bare except', { 'ruff.toml': '[lint]\nignore = ["E722"]' }],
  ])('%s', async (memory, files) => {
    expect(
      (await verdictsOn(memory, files)).filter((verdict) => verdict !== 'review enforced'),
    ).toEqual([]);
  });
});
