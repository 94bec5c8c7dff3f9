// Random characters seldom get past a parser's first step, so texts are put together from the
// pieces of each language.
import fc from 'fast-check';

/** `·` stands for a space within a piece. */
function pieces(list: TemplateStringsArray) {
  return (list[0] ?? '').split(/ +|\n +/).map((piece) => piece.replaceAll('·', ' '));
}

const AWKWARD = pieces`· · \n \n \r\n \r \t \\ " ' é İ 😀 \u00a0 \u2028 \ufeff \u001b % %zz 0 -1
  __proto__ constructor toString $& a b`;

const PIECES = {
  markdown: pieces`#· ##· \n##·Use\n \n\n \n\n \n===\n \n---\n -· 1.· >· ···· \` \`\` \n\`\`\`\n
    \n\`\`\`sh\n \n\`\`\`json\n \n\`\`\`yaml\n \n\`\`\`toml\n \n~~~\n [ ] ]( ) ( ![ [a](b.md) [a](#use) [a][b]
    \n[b]:· <a·href=" <a·id="x"> < > <!-- --> <my_tag> |·a·|\n|-|\n | * _ @ ·@docs/a.md &amp; &#0; #L2
    https://example.com/ ../ src/a.ts README.MD !\` $1 $ARGUMENTS npm·run· make· /deploy ..· :: \`_
    :doc:\` \n..·toctree::\n \n..·image::· Always· Never· v1.2.3`,
  yaml: pieces`---\n \n---\n name:· description:· paths:· tools:· hooks:\n·· \n-· \n·· :· : # [ ] { } ,
    | >- &a· *a !!set· !!binary· ?· <<:· null true ~ 1e999 ...\n Bash( ) ** / ! \n\t`,
  json: pieces`{ } [ ] , : "a": "hooks": "" null true 1e999 // /* */ \\u00 \\n {} []`,
  shell: pieces`echo· printf· cat· cd· git· jq·-r· sudo· env· xargs· find·.· -exec· {} bash·-c· eval· ssh·
    docker·exec· npx· read· export· set·-- exit·2 if· ;·then· ;·else· ;·fi for·a·in· ;·do· ;·done
    while· case·$a·in· ;; esac f()·{· ;·} f· ; | && || & ( ) $( $(( )) \` \${ } $a $1 $@ :- %s a= a=(
    {1..3} {a, ~ * [[· ·]] > 2>&1 < <<< <<EOF\n \nEOF\n <( $' \\x \\U \\7 # - -- --a= .tool_input`,
  code: pieces`import· from· require( use· package· as· :: {· } ( ) [ ] ; , . : = => == # // /* */ / \` \${
    """ f" def·f():\n·· function·f()·{ if· else try: catch const· return· \n···· sys.exit(2) print(
    process.exit( console.log( JSON.stringify( json.dumps( json.load(sys.stdin) data .get( "a" *
    JSON.parse(fs.readFileSync(0))`,
  message: pieces`feat fix Fix ( ) ! :· : . , \n\n # BREAKING·CHANGE:· Signed-off-by:· Merge· fixup!· \`\`\`
    Revert·" https://example.com/ \n#·------------------------·>8·------------------------\n`,
  output: pieces`src/a.ts :1:2 (1,2): :· error· warning· FAIL· Error: ·TS2322 E501· no-undef ··at· ( ) [ ]
    \u001b[31m \u001b[2K \u001b[1A \u001b]8;; \b ✖ -->· ·1:2·· Traceback File·" ----- Failed /`,
};

export type Language = keyof typeof PIECES;

function piece(...languages: Language[]) {
  return fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...languages.flatMap((name) => PIECES[name])) },
    { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
  );
}

export function textIn(...languages: Language[]) {
  return fc.array(piece(...languages), { maxLength: 30, size: 'max' }).map((all) => all.join(''));
}

const VALUE = /"[^"\n]*"(?!:)|(?<=: )[^\s"{[].*|\[[^[\]]*\]|\{[^{}]*\}/g;
const OTHER_VALUES = pieces`null true 0 -1 "" "·" [] {} [null] [[]] [{}] {"a":null} "constructor" "("`;

export const slip = fc.record({
  kind: fc.constantFrom('insert', 'delete', 'cut off', 'repeat a line', 'swap a value', 'CRLF'),
  place: fc.noBias(fc.nat(9999)),
  length: fc.integer({ min: 1, max: 12 }),
  added: piece('markdown', 'yaml', 'json', 'shell'),
  value: fc.oneof(
    fc.constantFrom(...OTHER_VALUES),
    textIn('shell').map((text) => JSON.stringify(text)),
  ),
});

export type Slip = typeof slip extends fc.Arbitrary<infer Value> ? Value : never;

/** The text after one slip of its author's. */
export function withSlip(text: string, { kind, place, length, added, value }: Slip) {
  const splice = (at: number, removed: number, put = '') =>
    text.slice(0, at) + put + text.slice(at + removed);
  const anyOf = (pattern: RegExp) => {
    const matches = [...text.matchAll(pattern)];
    return matches[place % matches.length];
  };
  const at = place % (text.length + 1);
  if (kind === 'insert') return splice(at, 0, added);
  if (kind === 'delete') return splice(at, length);
  if (kind === 'cut off') return text.slice(0, at);
  if (kind === 'CRLF') return text.replace(/\r?\n/g, '\r\n');
  const match = anyOf(kind === 'repeat a line' ? /.*\n/g : VALUE);
  if (!match) return text;
  return splice(
    match.index,
    match[0].length,
    kind === 'repeat a line' ? match[0].repeat(2) : value,
  );
}
