// What a line of a test runner's, compiler's or linter's output says.

/** `hint`: it speaks of an error, in no form that tools use to report one. */
export type LineKind = 'pass' | 'noise' | 'summary' | 'failure' | 'hint' | 'other';

/** Tools put their marks at a line's ends, and a line may be megabytes long. */
const END_LENGTH = 200;

/** The first that matches decides: a passing test may well be named "reports an error". */
const KINDS: [LineKind, RegExp[]][] = [
  [
    'pass',
    [
      /^\s*(?:[✓✔√↓﹣] |ok\s|PASS(?:ED)?\b|--- (?:PASS|SKIP)\b|\(pass\))/,
      /(?:\.\.\. (?:ok|ignored|skipped\b.*)| (?:PASSED|SKIPPED)(?: +\[ *\d+%\])?)$/,
      /^(?:\S+ )?[.s]{4,}(?: +\[ *\d+%\])?$/,
    ],
  ],
  [
    'noise',
    [
      /^[\s\-=_⎯─━.]*$/,
      /^\s*(?:# Subtest:|=== (?:RUN|PAUSE|CONT)\b|(?:[#ℹ] )?duration_ms\b|(?:failureType|type): '|TAP version)/,
      /^\s*(?:Compiling|Checking|Download(?:ing|ed)) \S+ v\d/,
      // Stack frames that lie outside the project.
      /^\s*(?:at |❯ )?(?:async |new )?(?:\S+ (?:\[as \w+\] )?\()?(?:node:|\S*node_modules[\\/])\S*:\d+:\d+\)?$/,
      /^\s*at (?:java\.base\/|org\.junit\.|jdk\.internal\.|\/rustc\/)|^\s+\d+: (?:__rustc|core|std|<.* as core)::/,
    ],
  ],
  [
    'summary',
    [
      /(?:^|[^\w:.])\d+ (?:(?:tests?|files?) )?(?:passed|failed|passing|failing|errors?|problems?|failures?|offenses?)(?=$|[,;.]| [|(]| in\b| found| generated)/i,
      /^(?:[#ℹ] (?:tests|pass|fail) \d+$|Ran \d+ tests?|FAILED \(|(?:\[\w+\] )?Tests run: )/,
    ],
  ],
  [
    'failure',
    [
      /^\s*(?:not ok\b|[✗✘✖×●] |\(fail\)|\d+\) \S|Traceback \(|panic:|E {3})/,
      /\b(?:FAIL(?:ED|URES?)?|panicked at)\b|^\[?ERROR[\]:]|\.\.\. ERROR$/,
      /(?:^\s*|[:-] |\d {2,})(?:fatal )?error(?:\[\w+\]| [A-Z]+\d+)?(?::| {2})/,
      /^\s*(?:Caused by: |Exception in .*" )?[\w.]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/,
      /^\S+:\d+:\d+: (?!warning|note)/,
    ],
  ],
  ['hint', [/(?<![\w/-])(?:errors?|fail\w*|fatal|exception|expected|assert\w*|cannot)(?![\w/-])/i]],
];

export function kindOf(line: string): LineKind {
  const ends =
    line.length > 2 * END_LENGTH ? `${line.slice(0, END_LENGTH)} ${line.slice(-END_LENGTH)}` : line;
  return KINDS.find(([, marks]) => marks.some((mark) => mark.test(ends)))?.[0] ?? 'other';
}
