// Writing straight to a disk.
import { posix } from 'node:path';
import { UNKNOWN, type Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';
import type { DestructiveRule, Family } from './rule.ts';

const DEVICE: DestructiveRule = {
  id: 'device',
  harm: 'This overwrites a disk, and what was on it cannot be brought back.',
  saferWay:
    'Work on an image file, as in `dd if=/dev/zero of=disk.img bs=1M count=64`, and leave the disk to the user.',
};

const DISK =
  /^\/dev\/(?:(?:[shv]|xv)d|nvme|mmcblk|r?disk|mapper\/|dm-|(?:md|loop|nbd|a?da|mtd|mtdblock)\d|root$)/;
const FORMATTER = /^(?:mkfs(?:\.\w+)?|mke2fs|mkswap|mkdosfs|mkntfs|newfs\w*|blkdiscard)$/;
const PARTITIONER = /^(?:[cfgs]disk|[cs]fdisk|sgdisk)$/;
const DISKUTIL_ERASES = /^(?:erase|zeroDisk|randomDisk|secureErase|partitionDisk|reformat)/i;

export const devices: Family = (invocation) => {
  const { program, args, cwd, redirects } = invocation;
  if (program === 'diskutil' && DISKUTIL_ERASES.test(args[0]?.text ?? '')) return [DEVICE];
  // What a formatter is given is a disk unless it is known not to be.
  if (formats(invocation) && args.at(-1)?.text === UNKNOWN) return [DEVICE];

  const redirected = redirects.filter(({ writes }) => writes).map(({ target }) => target.text);
  const isDisk = (text: string): boolean => {
    const path = posix.resolve('/', cwd ?? UNKNOWN, text);
    return DISK.test(path) || path.startsWith(`/dev/${UNKNOWN}`);
  };
  return [...redirected, ...overwrittenBy(invocation)].some(isDisk) ? [DEVICE] : [];
};

/** The option for a dry run depends on the file system: to FAT, `-n` gives a label. */
function formats({ program, args }: Invocation): boolean {
  if (!FORMATTER.test(program)) return false;
  const { has, values } = readOptions(args, { valued: '-t -L -O -E -T -U -M --type' });
  const kind = program === 'mkfs' ? (values('-t', '--type')[0]?.text ?? 'ext2') : program;
  if (/ext[234]$|e2fs$|ntfs$/.test(kind)) return !has('-n', '--no-action');
  return !(/xfs$|^newfs/.test(kind) && has('-N'));
}

function overwrittenBy(invocation: Invocation): string[] {
  const { program, args } = invocation;
  const texts = args.map(({ text }) => text);
  const has = (...names: string[]): boolean => readOptions(args).has(...names);
  if (formats(invocation)) return texts;
  if (PARTITIONER.test(program))
    return has('-l', '--list', '-p', '--print', '--dump', '--json') ? [] : texts;
  switch (program) {
    case 'dd':
      return texts.filter((text) => text.startsWith('of=')).map((text) => text.slice(3));
    case 'tee':
    case 'shred':
      return texts;
    case 'cp':
      return texts.slice(-1);
    case 'wipefs':
      return has('-a', '--all', '-o', '--offset') && !has('-n', '--no-act') ? texts : [];
    case 'parted':
      return texts.some((text) => /^(?:mklabel|mktable|mkpart|rm)$/.test(text)) ? texts : [];
    case 'cryptsetup':
      return texts.some((text) => /^(?:luksFormat|luksErase|erase)$/.test(text)) ? texts : [];
    default:
      return [];
  }
}
