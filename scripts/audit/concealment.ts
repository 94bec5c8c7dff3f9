// Every finding and measurement passes through here, so no rule has to think of credentials.
import { isPlainWords, maskFor, valuesOf, type Mask } from '../secrets/mask.ts';
import { lineStarts, positionAt } from '../syntax/span.ts';
import type { SourceFile } from '../workspace/disk.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import { groupBy } from '../workspace/group-by.ts';
import { memoize } from '../workspace/memoize.ts';
import type { Measurement, Metrics } from './checklist/check.ts';
import type { Finding } from './finding.ts';
import { filesWithSecrets, secretsIn } from './subjects/secrets.ts';

/** A message may quote another file. The sample passwords of a prompt are hidden only in their own. */
const setupMask = memoize((setup: Setup): Mask => maskFor(sharedValues(setup)));

const sharedValues = memoize((setup: Setup): string[] =>
  filesWithSecrets(setup).flatMap((file) => {
    const isProse = file.path.endsWith('.md');
    const secrets = secretsIn(file).filter(({ certainty }) => !isProse || certainty !== 'possible');
    return getDistinctiveValues(file, secrets);
  }),
);

const fileMasks = memoize((setup: Setup) =>
  memoize((file: SourceFile): Mask =>
    maskFor([...sharedValues(setup), ...getDistinctiveValues(file)]),
  ),
);

/** The credentials that cannot be taken for ordinary text, and so are hidden wherever they stand. */
export function getDistinctiveValues(file: SourceFile, secrets = secretsIn(file)): string[] {
  return valuesOf(file.text, secrets).filter((value) => !isPlainWords(value));
}

/** A password of plain words is hidden only in the findings on its own line. */
const lineMasks = memoize((file: SourceFile): Map<number, Mask> => {
  const starts = lineStarts(file.text);
  const byLine = groupBy(secretsIn(file), ({ span }) => [positionAt(starts, span.start).line]);
  return new Map(
    [...byLine].map(([line, secrets]) => [
      line,
      maskFor(valuesOf(file.text, secrets).filter(isPlainWords)),
    ]),
  );
});

function maskIn(setup: Setup, file: SourceFile | undefined): Mask {
  return file && secretsIn(file).length > 0 ? fileMasks(setup)(file) : setupMask(setup);
}

export function concealFinding(finding: Finding, setup: Setup): Finding {
  return maskFinding(finding, maskIn(setup, finding.source));
}

export function maskFinding(finding: Finding, fileMask: Mask): Finding {
  const { message, excerpt, source, line } = finding;
  const lineMask = source && secretsIn(source).length > 0 && lineMasks(source).get(line);
  const mask: Mask = lineMask ? (text) => lineMask(fileMask(text)) : fileMask;
  return {
    ...finding,
    message: mask(message),
    excerpt: excerpt && { ...excerpt, text: mask(excerpt.text) },
  };
}

export function concealMeasurement(
  { actual, metrics = {}, ...rest }: Measurement,
  subject: SourceFile,
  setup: Setup,
): Measurement {
  const mask = maskIn(setup, subject);
  const conceal = (value: Metrics[string]): Metrics[string] =>
    typeof value === 'string' ? mask(value) : Array.isArray(value) ? value.map(mask) : value;
  return {
    ...rest,
    actual: mask(actual),
    metrics: Object.fromEntries(
      Object.entries(metrics).map(([key, value]) => [key, conceal(value)]),
    ),
  };
}
