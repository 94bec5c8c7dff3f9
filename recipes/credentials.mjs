/** Tokens that are known by their shape. */
const TOKENS = [
  /\b(?:sk-(?:ant|proj|svcacct|admin|or)-|github_pat_|glpat-|dckr_pat_|figd_|GOCSPX-|AIza)[\w-]{20,}/dg,
  /\b(?:gh[pousr]|[sr]k_(?:live|test)|npm|hf|gsk|sbp|ntn|lin_api|shp(?:pa|ca|at|ss)|vc[piark])_[A-Za-z\d]{20,}/dg,
  /\b(?:xox[bpaor]-\d|xapp-\d|hv[sbr]\.|SG\.|gl(?:c|sa)_|ops_ey)[\w.+/=-]{24,}/dg,
  /\b(?:A[KS]IA[A-Z\d]{16}|dapi[\da-f]{32}|sk-\w{20}T3BlbkFJ\w{20})\b/dg,
  /\beyJ[\w-]{10,500}\.eyJ[\w-]{10,4000}\.[\w-]{20,}/dg,
  /(?:hooks\.slack\.com\/services\/\w+|discord\.com\/api\/webhooks)\/\w+\/([\w-]{20,})/dg,
  /PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[nr]){0,40}([\w+/]{40}[\w+/=\s\\]*)/dg,
];
/** Values that are known by where they stand: in a URL, after a telling name, after a flag. */
const SLOTS = [
  /:\/\/[^\s:/@"']{0,100}:([^\s/"']{4,200})@/dg,
  /\b(?:Bearer|Basic|Authorization: Token) ([\w.+/=~-]{12,})/dgi,
  /(?:(?:api|access|secret|private|[_-])key|token|secret|pass(?:word|wd|phrase)|_(?:pass|pwd|pat|auth)|credentials?|authorization)\\?["']?[ \t]{0,8}[:=][ \t]{0,8}(?:"([^"\n]{4,})"|'([^'\n]{4,})'|(?:\\"|`)?(?!Bearer |Basic |Token )([^\s"'`\\&,;()|]{4,}))/dgi,
  /--[\w-]{0,30}(?:key|token|secret|password) (?:"([^"\n]+)"|'([^'\n]+)'|([^\s"'-]\S*))/dgi,
  /\bcurl\b.{0,500}? (?:-u ?|--user[ =])["']?[^\s:]{0,100}:([^\s"']+)/dg,
  /\b(?:(?:mysql\w*|mariadb)\b.{0,200}? -p|(?:sshpass|docker login\b.{0,200}?) -p ?)["']?([^\s"']+)/dg,
];
const PLACEHOLDER =
  /example|placeholder|your|dummy|fake|sample|redacted|change[-_]?me|xxxx|\*\*\*|\.\.\.|abcdef|abc123|1234567/i;
const REFERENCE = /^(?:[<{[]|\$[{(]|\$\w+$|%\w+%|[~.]{0,2}\/\w+[/.]|process\.env|os\.environ)/;
const HARMLESS_NAME =
  /(?:public|publishable|anon|site|cache|idempotency|page|next|csrf)[_-]?(?:key|token)\W*$/i;
const PUBLIC = /^(?:sha\d+[-:]|pk[-_]|phc_|0x[\da-f]{40}$)/i;

/** Generated text keeps changing between digits, small letters and capitals, and has few words. */
function looksRandom(value) {
  const changes = value.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g) ?? [];
  const words = value.match(/[A-Z]?[g-z][a-z]{2,}|[A-Z][a-z]{3,}/g) ?? [];
  const isMixed = changes.length >= value.length / 5 && words.join('').length < value.length * 0.7;
  return value.length >= 12 && isMixed && !/\s/.test(value) && !PUBLIC.test(value);
}

function isSample(value) {
  return PLACEHOLDER.test(value.slice(-100)) || new Set(value.slice(-20)).size < 6;
}

function valuesIn(text, patterns, isGenerated) {
  return patterns
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .flatMap(({ indices }) => {
      const [start, end] = indices.findLast(Boolean);
      const value = text.slice(start, end);
      if (REFERENCE.test(value)) return [];
      const before = text.slice(Math.max(0, start - 40), start);
      return [{ start, end, isLikely: isGenerated(value, before) && !isSample(value) }];
    });
}

/** Where credentials may stand in a text. `isLikely` is false for what may be a word or a sample. */
export function findCredentials(text) {
  return [
    ...valuesIn(text, TOKENS, (value) => looksRandom(value) || /[A-Z\d]{3}/.test(value.slice(4))),
    ...valuesIn(text, SLOTS, (value, before) => looksRandom(value) && !HARMLESS_NAME.test(before)),
  ];
}
