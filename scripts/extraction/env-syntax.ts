// The env file's format: dotenv lines that a shell can also source. recipes/load-secrets.mjs must
// run without claire, and so has a reader of its own; a test holds the two together.

const ASSIGNMENT =
  /^[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=[ \t]*(?:((?:'[^']*'|\\')+)|"((?:\\[^]|[^"\\])*)"|(.*?))(?:[ \t]*(?<=[ \t])#.*|[ \t]*)$/gm;

/** The loader warns when Claude Code was started without a variable that such a comment names. */
const NEEDED_AT_START = '# Needed when Claude Code starts: ';

/** Of two lines for one name, the later counts. */
export function variablesIn(text: string): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [, name = '', single, double, bare = ''] of text.matchAll(ASSIGNMENT)) {
    const value =
      single?.replace(/'([^']*)'|\\'/g, (_, inner?: string) => inner ?? "'") ??
      double?.replace(/\\([n"\\$`])/g, (_, escaped: string) =>
        escaped === 'n' ? '\n' : escaped,
      ) ??
      bare;
    variables.set(name, value);
  }
  return variables;
}

export function assignmentLine(name: string, value: string): string {
  return `${name}='${value.replaceAll("'", String.raw`'\''`)}'`;
}

export function neededAtStartIn(text: string): string[] {
  return text
    .split(/\r?\n/)
    .filter((line) => line.startsWith(NEEDED_AT_START))
    .flatMap((line) => line.slice(NEEDED_AT_START.length).split(' '));
}

export function neededAtStartLine(names: readonly string[]): string {
  return NEEDED_AT_START + names.join(' ');
}
