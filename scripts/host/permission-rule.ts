// The `Tool` and `Tool(content)` notation of settings, `allowed-tools`, agents' `tools` and `if`.

export interface PermissionRule {
  /** Everything before the first parenthesis, untrimmed; the whole text when it is malformed. */
  tool: string;
  content: string | undefined;
  /** False when a parenthesis is unclosed or text follows the last one. */
  wellFormed: boolean;
}

export function parsePermissionRule(text: string): PermissionRule {
  const open = text.indexOf('(');
  if (open === -1) return { tool: text, content: undefined, wellFormed: !text.includes(')') };
  if (!text.endsWith(')')) return { tool: text, content: undefined, wellFormed: false };
  return { tool: text.slice(0, open), content: text.slice(open + 1, -1), wellFormed: true };
}

/** Splits a frontmatter list of tools at the commas and spaces outside parentheses. */
export function splitToolList(text: string): string[] {
  return text.match(/(?:\([^)]*\)?|[^\s,(])+/g) ?? [];
}

/** Rules for these tools are never consulted with a path; each maps to the tool whose rules are. */
export const PATHLESS_TOOLS: ReadonlyMap<string, string> = new Map([
  ['Glob', 'Read'],
  ['Grep', 'Read'],
  ['MultiEdit', 'Edit'],
  ['NotebookEdit', 'Edit'],
  ['Write', 'Edit'],
]);

/** `Tool`, `Tool(*)` and, where it is accepted at all, `Tool()`. */
export function isWholeTool({ content }: PermissionRule): boolean {
  return content === undefined || content === '*' || content === '';
}

/** Whether the content of a `Bash(...)` rule matches one simple command. */
export function matchesBashCommand(content: string | undefined, command: string): boolean {
  if (content === undefined) return true;
  const pattern = content.replace(/:\*$/, ' *');
  // A single trailing wildcard also covers the command without arguments.
  if (pattern.endsWith(' *') && command === pattern.slice(0, -2)) return true;
  return matchesWildcards(pattern, command);
}

/** `*` stands for any text. Greedy search needs no backtracking, whatever the pattern. */
export function matchesWildcards(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return pattern === text;
  if (!text.startsWith(first)) return false;
  let from = first.length;
  for (const part of rest) {
    const index = text.indexOf(part, from);
    if (index === -1) return false;
    from = index + part.length;
  }
  return text.length - from >= last.length && text.endsWith(last);
}
