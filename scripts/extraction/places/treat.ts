// Chooses the treatment by the kind of file.
import { basename, extname, join } from 'node:path';
import type { Dialect } from '../../syntax/code-parser.ts';
import type { Span } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { isWithin } from '../../workspace/paths.ts';
import { inCode } from './code.ts';
import { jsonStringAround } from './json-string.ts';
import { inMarkdown } from './markdown.ts';
import { inMcpFile } from './mcp.ts';
import { inSettings } from './settings.ts';
import { inShell } from './shell.ts';
import type { Treatment } from './treatment.ts';

const LANGUAGES: [language: Dialect | 'shell', extension: RegExp, shebang: RegExp][] = [
  ['shell', /^\.(?:ba|z)?sh$/, /^#!.*\b(?:ba|da|z)?sh\b/],
  ['python', /^\.py$/, /^#!.*\b(?:python|uv)/],
  ['javascript', /^\.[cm]?[jt]s$/, /^#!.*\b(?:node|bun|tsx)\b/],
];

/** `isLaunched`: a hook or a helper setting starts the file. */
export function treat(setup: Setup, file: SourceFile, span: Span, isLaunched: boolean): Treatment {
  const { path, text } = file;
  const settings = setup.settings.find((own) => own.file.path === path);
  const json = settings ?? setup.mcpFiles.find((own) => own.file.path === path);
  if (json) {
    if (!json.root || json.faults.length > 0)
      return { reason: 'This file does not parse. Mend it first; `claire audit` helps.' };
    const found = jsonStringAround(text, json.root, span);
    if (!found) return { reason: 'It is in no string that Claude Code reads. Remove it by hand.' };
    return settings ? inSettings(settings, found, setup.settings) : inMcpFile(text, found);
  }

  if (extname(path) === '.md') {
    const component = setup.components.find((own) => own.file.path === path);
    const document = component ?? setup.rules.find((own) => own.file.path === path);
    const isPrompt = component?.kind === 'skill' || component?.kind === 'command';
    return inMarkdown(text, span, { bodyStart: document?.frontmatter.bodyStart ?? 0, isPrompt });
  }

  const [language] =
    LANGUAGES.find(
      ([, extension, shebang]) => extension.test(extname(path)) || shebang.test(text),
    ) ?? [];
  if (!language)
    return {
      reason: `claire cannot tell how ${basename(path)} would read a variable. Edit it by hand.`,
    };
  // Claude runs a skill's scripts through Bash. Any other script may be started by Claude Code.
  const use =
    !isLaunched && isWithin(join(setup.componentFolder, 'skills'), path) ? 'script' : 'hook';
  return language === 'shell' ? inShell(text, span, use) : inCode(text, span, language, use);
}
