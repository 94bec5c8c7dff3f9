// Every finding and measurement passes through here, so no rule has to think of credentials.
import { maskFor, valuesOf, type Mask } from '../secrets/mask.ts';
import type { SourceFile } from '../workspace/disk.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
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
    return valuesOf(file.text, secrets);
  }),
);

const fileMasks = memoize((setup: Setup) =>
  memoize((file: SourceFile): Mask =>
    maskFor([...sharedValues(setup), ...valuesOf(file.text, secretsIn(file))]),
  ),
);

function maskIn(setup: Setup, file: SourceFile | undefined): Mask {
  return file && secretsIn(file).length > 0 ? fileMasks(setup)(file) : setupMask(setup);
}

export function concealFinding(finding: Finding, setup: Setup): Finding {
  return maskFinding(finding, maskIn(setup, finding.source));
}

export function maskFinding(finding: Finding, mask: Mask): Finding {
  const { message, excerpt } = finding;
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
