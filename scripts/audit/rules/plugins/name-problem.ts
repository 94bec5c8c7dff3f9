import { quote } from '../../../syntax/phrases.ts';
import type { StringNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { setString, unsafe } from '../../fix.ts';
import type { Problem } from '../../rule.ts';

/** For a plugin's or a marketplace's name that holds a character which Claude Code refuses. */
export function nameProblem(file: SourceFile, name: StringNode, loss: string): Problem {
  const meant = name.value
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
  return {
    file,
    at: name.span,
    message: `${loss} Use only letters, digits and hyphens in the name${meant ? `: write ${quote(meant)}` : ''}.`,
    fix: meant ? unsafe(setString(file, name, meant)) : undefined,
  };
}
