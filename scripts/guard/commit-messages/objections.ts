import { checkCommitMessage } from '../../syntax/commit-message/check.ts';
import type { Convention, MessageFault } from '../../syntax/commit-message/convention.ts';
import { gitCallOf } from '../../syntax/invocations/git-call.ts';
import { pathOf, UNKNOWN, type Invocation } from '../../syntax/invocations/invocation.ts';
import type { Options } from '../../syntax/invocations/options.ts';
import { lineStarts, positionAt } from '../../syntax/span.ts';
import { conventionIn } from '../../workspace/commit-convention/convention.ts';
import type { CommitSettings } from '../../workspace/config/commit-settings.ts';
import { Disk } from '../../workspace/disk.ts';
import { isSwitchedOn, readCommitOptions } from '../git-commit.ts';
import type { Objection } from '../policy.ts';
import { fileChangesOf } from '../writes/file-changes.ts';

const MAX_MESSAGE_LENGTH = 1024 * 1024;
const MAX_FAULTS = 6;
/** What the unknown rest of a message may yet put right. */
const OMISSIONS = ['message-empty', 'trailer-missing', 'breaking-footer-missing'];

/** `earlier` is what the same line runs before the commit. */
export function messageObjections(
  commit: Invocation,
  earlier: Invocation[],
  settings: CommitSettings,
  root: string,
): Objection[] {
  const git = gitCallOf(commit);
  const options = readCommitOptions(git?.args ?? []);
  if (options.has('--fixup', '--squash', '--dry-run')) return [];
  const message = messageOf(options, commit.stdin, (name) =>
    fileText(pathOf(name, git?.cwd), earlier),
  );
  if (message === undefined) return [];

  const { convention } = conventionIn(git?.cwd ?? root, settings);
  const faults = faultsOf(message, options, convention);
  if (faults.length === 0) return [];
  const starts = lineStarts(message);
  const sentences = faults.slice(0, MAX_FAULTS).map((fault) => {
    const { line } = positionAt(starts, fault.span.start);
    return fault.rule.startsWith('body-') ? `Line ${line}: ${fault.message}` : fault.message;
  });
  const reason = [
    'The commit message breaks "guard.commitMessages" in claire.yaml.',
    ...sentences,
    ...trailerAdvice(faults, convention),
  ].join(' ');
  return [{ rule: 'commit-messages', stance: 'deny', reason }];
}

/** Undefined where git takes the message from an editor or another commit. */
function messageOf(
  { values }: Options,
  stdin: string | undefined,
  read: (name: string) => string | undefined,
): string | undefined {
  const paragraphs = values('-m', '--message').map(({ text }) => text.replace(/\n$/, ''));
  if (paragraphs.length > 0) return paragraphs.join('\n\n');
  const file = values('-F', '--file').at(-1)?.text;
  if (file === undefined) return undefined;
  return file === '-' || file === '/dev/stdin' ? stdin : read(file);
}

/** What the file will hold by then, if that can be told. */
function fileText(path: string | undefined, earlier: Invocation[]): string | undefined {
  if (path === undefined) return undefined;
  const changes = earlier
    .flatMap(fileChangesOf)
    .filter(({ target, cwd }) => pathOf(target.text, cwd) === path);
  const [only, ...others] = changes;
  if (only)
    return only.kind === 'write' && only.isWhole && others.length === 0 ? only.text : undefined;
  // Any program that is handed the file may rewrite it.
  const isHandedOn = ({ args, cwd, program }: Invocation): boolean =>
    program !== 'git' && args.some(({ text }) => pathOf(text, cwd) === path);
  if (earlier.some(isHandedOn)) return undefined;
  const text = new Disk().text(path)?.text;
  return text !== undefined && text.length <= MAX_MESSAGE_LENGTH ? text : undefined;
}

function faultsOf(message: string, options: Options, convention: Convention): MessageFault[] {
  const addedTrailers = options
    .values('--trailer')
    .map(({ text }) => text.replace(/[:=].*/s, '').trimEnd());
  if (isSwitchedOn(options, ['-s', '--signoff'], '--no-signoff'))
    addedTrailers.push('Signed-off-by');
  const cleanup = options.values('--cleanup').at(-1)?.text;
  const dropsComments = cleanup ? cleanup === 'strip' : options.has('-e', '--edit');

  const unknown = message.indexOf(UNKNOWN);
  const known = unknown === -1 ? message : message.slice(0, message.lastIndexOf('\n', unknown) + 1);
  const isWhole = unknown === -1 && !addedTrailers.join('').includes(UNKNOWN);
  return checkCommitMessage(known, convention, {
    addedTrailers,
    commentPrefix: dropsComments ? '#' : undefined,
  }).filter(({ rule }) => isWhole || !OMISSIONS.includes(rule));
}

function trailerAdvice(faults: MessageFault[], { trailers }: Convention): string[] {
  if (!faults.some(({ rule }) => rule === 'trailer-missing')) return [];
  const flags = trailers.map((name) =>
    /^signed-off-by$/i.test(name) ? '-s' : `--trailer "${name}: ..."`,
  );
  return [`\`git commit ${flags.join(' ')}\` does that.`];
}
