// How people word the conventions that a tool can enforce.
import type { Topic, Value } from '../settings/setting.ts';
import { GLUE, vocabulary } from './vocabulary.ts';

export interface Claim {
  topic: Topic;
  value: Value;
}

const NO =
  "(?:no|never|avoid|don't|do not|without|omit|remove|disallow)(?: (?:use|using|leave|commit|have|add|allow))?(?: the)?";
const NOT = `(?:${NO}|not|instead of|rather than|over)`;

/** Tried in order, and a match is used up. A `value` of `number` is the first one in the match. */
const WORDINGS: [pattern: string, topic: Topic, value: Value][] = [
  [`${NOT} tabs?`, 'indent', 'space'],
  [`${NOT} spaces`, 'indent', 'tab'],
  [
    String.raw`\d[- ]spaces?|(?:indent\w*|tab)(?: width| size)?(?::| of| is)? \d(?: spaces)?`,
    'indent-width',
    'number',
  ],
  [
    '(?:spaces? (?:inside|within|in) (?:object |curly )?(?:braces|brackets|literals))|bracket spacing',
    'bracket-spacing',
    true,
  ],
  ['tabs?', 'indent', 'tab'],
  ['spaces', 'indent', 'space'],
  [
    String.raw`(?<=\blines?\b.{0,40})\d{2,3}[- ](?:char|col)\w*|\d{2,3}[- ](?:char|col)\w*(?=.{0,20}\blines?\b)|(?:line[- ](?:length|width)|print width)[a-z :]{0,16}\d{2,3}(?: char\w*| col\w*)?`,
    'line-length',
    'number',
  ],
  [`${NOT} double(?:[- ]quotes)?`, 'quotes', 'single'],
  [`${NOT} single(?:[- ]quotes)?`, 'quotes', 'double'],
  ['single[- ]quot\\w+|quotes: single', 'quotes', 'single'],
  ['double[- ]quot\\w+|quotes: double', 'quotes', 'double'],
  [`${NO} semi-?colons?|semicolons: (?:no|never|none)`, 'semicolons', false],
  ['semi-?colons?', 'semicolons', true],
  [`${NO} trailing commas?`, 'trailing-commas', false],
  ['trailing commas?', 'trailing-commas', true],
  [`${NOT} crlf|lf|unix(?:-style)?(?= line)`, 'line-end', 'lf'],
  ['crlf', 'line-end', 'crlf'],
  [
    '(?:final|trailing) newline|end (?:\\w+ ){0,2}with a (?:single )?newline|newline at (?:the )?end',
    'final-newline',
    true,
  ],
  [`(?:${NO}|trim|strip) trailing (?:whitespace|spaces)`, 'trimmed', true],
  [
    'parenthes\\w+ (?:around|for|in) (?:single )?arrow(?: function)?(?: param\\w+| arguments)?|arrow function param\\w+ in parentheses',
    'arrow-parens',
    true,
  ],
  ['strict null checks?', 'null-checks', true],
  [
    `(?:${NO} )?(?:===|strict equality)(?: and !==)?(?: ${NOT} ==(?: and !=)?)?|${NOT} ==`,
    'strict-equality',
    true,
  ],
  ['strict(?: mode| type[- ]?checking)?(?:: true)?', 'strict', true],
  [`${NO} implicit any`, 'no-implicit-any', true],
  [`${NO} (?:explicit )?any(?: types?)?(?! \\w+ (?:in|of)\\b)`, 'no-any', true],
  [`${NO} non-null assertions?`, 'no-non-null', true],
  [`${NO} unused(?= (?:\\w+ (?:or|and) )?imports)`, 'no-unused-imports', true],
  [`${NO} unused (?:variables|vars|locals)`, 'no-unused-variables', true],
  [`${NO} unused (?:parameters|arguments)`, 'no-unused-parameters', true],
  ['(?:use|prefer) (?:const (?:or|and) let|let (?:or|and) const)', 'no-var', true],
  [
    `(?:prefer|use) const(?: by default)?(?: ${NOT} let)?(?: (?:when|if|for) [a-z ]{0,20}(?:not|never) reassigned)?`,
    'const',
    true,
  ],
  [`(?:(?:or |and )?let )?${NOT} var`, 'no-var', true],
  [`${NO} console(?:\\.log)?(?:\\(\\))?`, 'no-console', true],
  [`${NO} debugger`, 'no-debugger', true],
  [
    '(?:curly )?braces (?:for|around|with) (?:all )?(?:if|control|blocks?)(?: flow)?',
    'curly',
    true,
  ],
  [
    `(?:template (?:literals|strings)|f-strings)(?: ${NOT} (?:string )?(?:concatenation|\\.format\\(\\)))?`,
    'interpolation',
    true,
  ],
  [
    '(?:sort|order|organi[sz]e)\\w* (?:your |all )?imports|imports (?:\\w+ ){0,2}(?:sorted|ordered)',
    'sorted-imports',
    true,
  ],
  [
    'import type(?: for type(?:s|-only imports))?|type-only imports|type imports',
    'type-imports',
    true,
  ],
  ['explicit return types?', 'return-types', true],
  [`${NO} floating promises`, 'no-floating-promises', true],
  ['type (?:hints|annotations)', 'type-hints', true],
  [
    '(?:public \\w+ (?:\\w+ ){1,3})docstrings?|docstrings? (?:for|on) (?:all )?public',
    'docstrings',
    true,
  ],
  [`${NO} bare except:?(?: clauses)?`, 'no-bare-except', true],
  [`${NO} (?:wildcard|star) imports`, 'no-star-imports', true],
  [`${NO} print(?:\\(\\))?`, 'no-print', true],
  [`${NO} mutable default(?:s| arguments)`, 'no-mutable-defaults', true],
  ['pep[- ]?8', 'pep8', true],
  [
    '(?:pascalcase|capwords) for class(?:es| names)|class(?:es| names):? (?:use |in )?pascalcase',
    'class-names',
    true,
  ],
  [
    'snake_case for function(?:s| names)|function(?:s| names):? (?:use |in )?snake_case',
    'function-names',
    true,
  ],
  [String.raw`\w+ \| none,? ${NOT} optional(?:\[\w+\])?`, 'union-syntax', true],
  [String.raw`(list|dict)\[\w+\],? ${NOT} \1\[\w+\]`, 'builtin-generics', true],
  [`check (?:all |every )?(?:returned )?errors?|${NO} ignore errors`, 'checked-errors', true],
  [`${NO} \\.?unwrap(?:\\(\\))?`, 'no-unwrap', true],
  [`${NO} unsafe`, 'no-unsafe', true],
  ['frozen[_ ]string[_ ]literal(?:: true)?(?: comment)?', 'frozen-strings', true],
  ...['prettier', 'black', 'gofmt'].map((tool): [string, Topic, Value] => [
    `formatted (?:with|by|using) ${tool}`,
    'formatted',
    tool,
  ]),
];

const PATTERNS = WORDINGS.map(([pattern, topic, value]) => ({
  pattern: new RegExp(`(?<![\\w=])(?:${pattern})(?![\\w=])`),
  topic,
  value,
}));

export const AROUND_CONVENTIONS = vocabulary(
  GLUE,
  `prefer keep follow write add include put end limit limited maximum max under within below up exceed per long length width wide
  indent indentation indented line endings string literal statement declaration variable function signature file code codebase project
  style formatting format quotes type types checking imports multiline multi wrap object array list comparison equality
  enable enabled enforce enforced required mandatory configured set consistently everywhere throughout via please remember important level alphabetically
  typescript javascript ts js python rust go ruby prettier eslint biome ruff black mypy rustfmt gofmt rubocop editorconfig`,
);

/** The conventions that a clause in plain lower case asks for, and what else it says. */
export function claimsIn(clause: string): { claims: Claim[]; rest: string } {
  const claims: Claim[] = [];
  let rest = clause;
  // One "no" governs both nouns.
  const both = /\b(\w+) unused (variables|imports) (?:or|and) (variables|imports)\b/;
  rest = rest
    .replace(both, '$1 unused $2 no unused $3')
    .replace(/\b(?:not|never) (?:exceed|be longer than)\b/, 'under');
  for (const { pattern, topic, value } of PATTERNS) {
    const match = pattern.exec(rest)?.[0];
    if (match === undefined) continue;
    claims.push({ topic, value: value === 'number' ? Number(/\d+/.exec(match)?.[0]) : value });
    if (topic === 'indent-width' && match.includes('space'))
      claims.push({ topic: 'indent', value: 'space' });
    rest = rest.replace(pattern, ' ');
  }
  return { claims, rest };
}
