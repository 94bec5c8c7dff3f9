// The useful part of a failed command's output.
import { MASK_MARGIN, maskFor, valuesOf, type Mask } from '../../secrets/mask.ts';
import { findSecrets } from '../../secrets/scan.ts';
import { printable } from '../../syntax/terminal.ts';
import { kindOf } from './line-kinds.ts';
import { rankLines, type OutputLine } from './ranking.ts';
import { screenLines } from './screen.ts';

const MAX_DIGEST = 2000;
/** What is kept of a long line. */
const LINE = { start: 240, end: 100 };
const GAP = '…';
/** A quick first look, which spares millions of lines the full one. */
const MAY_BE_FAILURE = /error|exception|fail|not ok|panic|[✗✘✖×●]/i;

export function digestOf(output: string, env: NodeJS.ProcessEnv = process.env): string {
  const texts = screenLines(output);
  const whole = texts.join('\n').replace(/^\n+/, '').trimEnd();
  const mask = maskFor([...valuesOf(whole), ...credentialsIn(env)]);
  if (whole.length <= MAX_DIGEST) {
    const shown = mask(whole).split('\n').map(printable).join('\n');
    if (shown.length <= MAX_DIGEST) return shown;
  }
  return excerpt(
    texts.filter(Boolean).map((text) => ({ text, kind: kindOf(text) })),
    mask,
  );
}

/** Takes a line as it was written, with its colours. */
export function isFailureLine(line: string): boolean {
  return MAY_BE_FAILURE.test(line) && screenLines(line).some((text) => kindOf(text) === 'failure');
}

/** A command may print one of these bare, where no scan would know it. */
function credentialsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, value = '']) => {
    const assignment = `${name}=${value}`;
    const secrets = findSecrets(assignment).filter(({ certainty }) => certainty !== 'possible');
    return valuesOf(assignment, secrets);
  });
}

function excerpt(lines: readonly OutputLine[], mask: Mask): string {
  const kept = new Map<number, string>();
  let digest = '';
  for (const index of rankLines(lines)) {
    kept.set(index, shortened(lines[index]?.text ?? '', mask));
    const longer = joinWithGaps(lines, kept);
    if (longer.length > MAX_DIGEST) break;
    digest = longer;
  }
  // Nothing but passes, as when a runner dies halfway. The last one shows how far it came.
  return digest || shortened(lines.findLast(({ text }) => text !== '')?.text ?? '', mask);
}

function shortened(text: string, mask: Mask): string {
  const limit = LINE.start + LINE.end;
  const visible = (part: string): string => printable(part).replace(/([^\w\s])\1{39,}/g, '$1$1$1');
  if (text.length <= limit) return visible(mask(text)).slice(0, limit);
  const start = mask(text.slice(0, LINE.start + MASK_MARGIN)).slice(0, LINE.start);
  const end = mask(text.slice(-LINE.end - MASK_MARGIN)).slice(-LINE.end);
  return `${visible(start).slice(0, LINE.start)}${GAP}${visible(end).slice(-LINE.end)}`;
}

function joinWithGaps(lines: readonly OutputLine[], kept: ReadonlyMap<number, string>): string {
  const shown: string[] = [];
  let next = 0;
  for (const [index, text] of [...kept].sort(([a], [b]) => a - b)) {
    while (next < index && lines[next]?.kind === 'noise') next++;
    shown.push(...(next < index ? [GAP, text] : [text]));
    next = index + 1;
  }
  return shown.join('\n');
}
