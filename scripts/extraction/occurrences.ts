// Every place in a project's set-up where a credential stands, with its treatment.
import { scanForCredentials } from '../audit/credentials/scan.ts';
import { configuredScripts } from '../audit/subjects/launches.ts';
import { scannedFiles, secretsIn } from '../audit/subjects/secrets.ts';
import { contains, spanAt, type Span } from '../syntax/span.ts';
import { nodeAt } from '../syntax/tree.ts';
import { realPath, type SourceFile } from '../workspace/disk.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import { treat } from './places/treat.ts';
import type { Treatment } from './places/treatment.ts';

interface Find {
  file: SourceFile;
  span: Span;
  kind: string;
}

export interface Occurrence extends Find {
  treatment: Treatment;
}

/** A shorter value may stand elsewhere by chance. */
const DISTINCTIVE = 12;

const ELSEWHERE = {
  reason: 'It belongs to another project or to a plugin, which this env file does not serve.',
};

/** Sorted by file and place. */
export function occurrencesIn(setup: Setup, userFolder: string): Occurrence[] {
  const { findings } = scanForCredentials({
    targets: [setup.root],
    userFolder,
    includeUser: false,
  });
  const reported = findings.map(({ credential }): Find => credential);
  const own = scannedFiles(setup);
  const finds = [...reported, ...weakLiterals(setup), ...repeats(setup, reported)];
  const launched = configuredScripts(setup).map(({ file }) => file?.path);

  return withoutDoubles(finds).map(({ file, span: found, kind }) => {
    const span = withArmour(file.text, found);
    const isOwn = own.has(file.path);
    const treatment = isOwn ? treat(setup, file, span, launched.includes(file.path)) : ELSEWHERE;
    return { file, span, kind, treatment };
  });
}

export function writtenValue({ file, span }: Find): string {
  return file.text.slice(span.start, span.end);
}

/** Given to a server or set as a variable, even a weak value under a telling name is no example. */
function weakLiterals({ mcpFiles, settings }: Setup): Find[] {
  const areas = [
    ...mcpFiles.map(({ file, root }) => ({ file, node: root })),
    ...settings.map(({ file, root }) => ({ file, node: nodeAt(root, 'env') })),
  ];
  return areas.flatMap(({ file, node }) =>
    secretsIn(file)
      .filter(
        ({ certainty, span }) =>
          certainty === 'possible' && node && contains(node.span, span.start),
      )
      .map(({ span, kind }) => ({ file, span, kind })),
  );
}

/** A value that is known from one place may stand in another where nothing gives it away. */
function repeats(setup: Setup, reported: readonly Find[]): Find[] {
  const kinds = new Map(reported.map((find) => [writtenValue(find), find.kind]));
  const files = [...scannedFiles(setup).keys()].flatMap((path) => setup.disk.text(path) ?? []);
  return [...kinds]
    .filter(([value]) => value.length >= DISTINCTIVE)
    .flatMap(([value, kind]) =>
      files.flatMap((file) => spansOf(value, file.text).map((span) => ({ file, span, kind }))),
    );
}

function spansOf(value: string, text: string): Span[] {
  const spans: Span[] = [];
  for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length))
    spans.push(spanAt(at, value.length));
  return spans;
}

/** Of finds that overlap, the first stays. A file and a link to it are one file. */
function withoutDoubles(finds: readonly Find[]): Find[] {
  const byFile = new Map<string, Find[]>();
  for (const find of finds) {
    const real = realPath(find.file.path) ?? find.file.path;
    const kept = byFile.get(real) ?? [];
    if (!kept.some(({ span }) => overlap(span, find.span)))
      byFile.set(real, [...kept, { ...find, file: kept[0]?.file ?? find.file }]);
  }
  return [...byFile]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, kept]) => kept.sort((a, b) => a.span.start - b.span.start));
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The scanner marks a private key's body, which is of no use without the lines around it. */
function withArmour(text: string, span: Span): Span {
  const before = text.slice(Math.max(0, span.start - 100), span.start);
  const head = /-----BEGIN [A-Z ]+-----(?:\s|\\[nr])*$/.exec(before)?.[0];
  const foot = /^(?:\s|\\[nr])*-----END [A-Z ]+-----/.exec(
    text.slice(span.end, span.end + 100),
  )?.[0];
  return head && foot ? { start: span.start - head.length, end: span.end + foot.length } : span;
}
