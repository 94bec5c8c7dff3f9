// Which arguments of the usual file tools name a file that changes.
import type { Argument, Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions, type OptionSyntax } from '../../syntax/invocations/options.ts';
import { rsyncCallOf } from '../../syntax/invocations/rsync-call.ts';
import { removals, TRANSFER_OPTIONS, transfers, writes, type Change } from './change.ts';

type Reader = (invocation: Invocation) => Change[];

/** The first half of `s/old/new/`, which is not written. */
const SEARCHED = /\bs([/|#,@!])(?:\\.|[^\\])*?\1/g;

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
  const call = rsyncCallOf(args);
  if (!call || call.isFiltered) return [];
  // `a/` means what `a/.` means to cp.
  const contents = (arg: Argument): Argument => ({ ...arg, text: arg.text.replace(/\/$/, '/.') });
  return [...transfers(call.operands.map(contents), 'copy'), ...removals(call.mirrored, true)];
}
