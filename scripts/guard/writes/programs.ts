// Which arguments of the usual file tools name a file that changes.
import type { Argument, Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions, type OptionSyntax } from '../../syntax/invocations/options.ts';

export type Change = Writing | Removal | Transfer;

interface Writing {
  kind: 'write';
  target: Argument;
  /** What goes into the file, if the line tells. May hold `UNKNOWN`. */
  text?: string;
  /** Whether `text` is all that the file will hold. */
  isWhole?: boolean;
}

export interface Removal {
  kind: 'remove';
  target: Argument;
  isRecursive: boolean;
  /** A glob for the names of the files under `target` that are meant. */
  named?: string;
}

/** `target` is the new name of the source, or a folder that receives the sources. */
export interface Transfer {
  kind: 'copy' | 'move' | 'link';
  target: Argument;
  sources: Argument[];
  /** Undefined where it depends on whether `target` is a folder. */
  isIntoFolder: boolean | undefined;
}

type Reader = (invocation: Invocation) => Change[];

/** The first half of `s/old/new/`, which is not written. */
const SEARCHED = /\bs([/|#,@!])(?:\\.|[^\\])*?\1/g;
const TRANSFER_OPTIONS = '-t --target-directory -S --suffix';

export const PROGRAMS: Record<string, Reader> = {
  cp: ({ args }) => transfers(args, 'copy'),
  curl: outputOption('-o --output'),
  dd: ({ args, stdin }) => writes(args.flatMap(outputOperand), stdin),
  gawk: awk,
  awk,
  gsed: sed,
  install: ({ args }) =>
    transfers(args, 'copy', `${TRANSFER_OPTIONS} -m -o -g --mode --owner --group`),
  ln: ({ args }) => transfers(args, 'link'),
  mv: ({ args }) => transfers(args, 'move'),
  patch: ({ args }) => {
    const { operands, has } = readOptions(args, { valued: '-p -i -d -o -r -F --input' });
    return has('--dry-run', '-o') ? [] : writes(operands.slice(0, 1));
  },
  perl: inPlace({ valued: '-e -E', attached: '-i -I -M -m -F -x' }, '-e', '-E'),
  rm: ({ args }) => {
    const { operands, has } = readOptions(args);
    return removals(operands, has('-r', '-R', '--recursive'));
  },
  rimraf: ({ args }) => removals(readOptions(args).operands, true),
  rsync,
  ruby: inPlace({ valued: '-e -r -I', attached: '-i -F' }, '-e'),
  sed,
  shred: operandsOf('-n -s --iterations --size'),
  sort: outputOption('-o --output'),
  sponge: tee,
  tee,
  touch: operandsOf('-d -r -t --date --reference'),
  trash: ({ args }) => removals(readOptions(args).operands, true),
  truncate: operandsOf('-s -r --size --reference'),
  unlink: ({ args }) => removals(args, false),
  wget: outputOption('-O --output-document'),
  yq: inPlace({}),
};

export function writes(targets: Argument[], text?: string, isWhole?: boolean): Change[] {
  return targets.map((target) => ({ kind: 'write', target, text, isWhole }));
}

export function removals(targets: Argument[], isRecursive: boolean): Change[] {
  return targets.map((target) => ({ kind: 'remove', target, isRecursive }));
}

export function transfers(
  args: Argument[],
  kind: Transfer['kind'],
  valued = TRANSFER_OPTIONS,
): Change[] {
  const { operands, has, values } = readOptions(args, { valued });
  const [folder] = values('-t', '--target-directory');
  const sources = folder ? operands : operands.slice(0, -1);
  const target = folder ?? operands.at(-1);
  if (!target || sources.length === 0) return [];
  const isName = has('-T', '--no-target-directory') || (kind === 'link' && has('-n'));
  const isIntoFolder = isName ? false : folder || sources.length > 1 ? true : undefined;
  return [
    ...(kind === 'move' ? removals(sources, true) : []),
    { kind, target, sources, isIntoFolder },
  ];
}

function operandsOf(valued: string): Reader {
  return ({ args }) => writes(readOptions(args, { valued }).operands);
}

function outputOption(valued: string): Reader {
  return ({ args }) => writes(readOptions(args, { valued }).values(...valued.split(' ')));
}

function outputOperand(arg: Argument): Argument[] {
  return arg.text.startsWith('of=') ? [{ ...arg, text: arg.text.slice(3), glob: undefined }] : [];
}

function tee({ args, stdin }: Invocation): Change[] {
  const { operands, has } = readOptions(args);
  return writes(operands, stdin, !has('-a', '--append'));
}

/** For an editor whose script is the value of one of `scriptOptions`, or else its first operand. */
function inPlace(syntax: OptionSyntax, ...scriptOptions: string[]): Reader {
  return ({ args }) => {
    // On macOS, `sed -i ''` passes an empty suffix as an argument of its own.
    const { operands, has, values } = readOptions(
      args.filter(({ text }, at) => text !== '' || args[at - 1]?.text !== '-i'),
      syntax,
    );
    if (!has('-i', '--in-place', '--inplace')) return [];
    const scripts = has(...scriptOptions) ? values(...scriptOptions) : operands.splice(0, 1);
    return writes(operands, scripts.map(({ text }) => text.replace(SEARCHED, ' ')).join('\n'));
  };
}

function sed(invocation: Invocation): Change[] {
  const scriptOptions = ['-e', '-f', '--expression', '--file'];
  return inPlace({ valued: scriptOptions.join(' '), attached: '-i' }, ...scriptOptions)(invocation);
}

function awk({ args }: Invocation): Change[] {
  const { operands, has, values } = readOptions(args, { valued: '-i -f -v -F' });
  const isInPlace = values('-i').some(({ text }) => text === 'inplace');
  return isInPlace ? writes(operands.slice(has('-f') ? 0 : 1)) : [];
}

function rsync({ args }: Invocation): Change[] {
  const { operands, has } = readOptions(args, { valued: '-e -f --rsh' });
  // With a filter, only a run can tell what is copied.
  if (has('-n', '--dry-run', '-f', '--filter', '--exclude', '--exclude-from')) return [];
  // `a/` means what `a/.` means to cp.
  const contents = (arg: Argument): Argument => ({ ...arg, text: arg.text.replace(/\/$/, '/.') });
  return transfers(operands.map(contents), 'copy');
}
