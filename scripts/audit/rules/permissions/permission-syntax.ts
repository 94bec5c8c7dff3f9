import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { isMcpName, RETIRED_TOOLS } from '../../../host/tools.ts';
import { respelling } from '../../../syntax/spelling.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { defineEntryRule, type Flaw } from './entry-rule.ts';
import { isRuleName, RULE_NAMES } from './tool-names.ts';

/** A rule amid others, or amid the brackets and quotes of a list that was written as text. */
const ONE_RULE = /(?:\([^)]*\)|[^\s,|;([\]"'])+/g;
const ZERO_WIDTH = /\p{Cf}/gu;
const OTHER_NOTATION = /^(\w+)\s*[:[{\s]\s*([^(]*?)[\]}]?$/;

export default defineEntryRule({
  id: 'permission-syntax',
  severity: 'error',
  summary: 'A permission rule is not written as Tool or Tool(pattern).',
  reason:
    'Each entry is one tool name, with an optional pattern in parentheses right after it. Claude ' +
    'Code skips any other entry, or takes all of it for the name of a tool that does not exist.',
  diagnose(entry) {
    if (entry.node.type !== 'string')
      return { why: 'it must be a string, such as "Bash(npm test)"' };
    if (entry.text.trim() === '') return undefined;
    return (
      invisibleCharacter(entry) ??
      emptyPattern(entry) ??
      severalRules(entry) ??
      brokenParentheses(entry) ??
      noToolName(entry)
    );
  },
});

function invisibleCharacter({ text, tool }: PermissionEntry): Flaw | undefined {
  if (tool.search(ZERO_WIDTH) === -1) return undefined;
  const meant = [text.replace(ZERO_WIDTH, '')];
  return { why: 'an invisible character counts as part of the tool name', meant };
}

function emptyPattern({ tool, content, scope, effect }: PermissionEntry): Flaw | undefined {
  // In frontmatter, empty parentheses stand for the whole tool.
  const isEmpty = content === ':*' || (content === '' && scope !== 'frontmatter');
  if (!isEmpty || !isRuleName(tool)) return undefined;
  // To approve the whole tool is too much to guess.
  return {
    why: 'its pattern is empty',
    meant: effect === 'allow' ? undefined : [tool],
    isGuess: true,
  };
}

function severalRules({ text, content }: PermissionEntry): Flaw | undefined {
  if (content !== undefined && !content.includes(')') && /^[\w-]+\(/.test(text)) return undefined;
  const rules = text.match(ONE_RULE) ?? [];
  const isRule = (part: string): boolean => {
    const { tool, wellFormed } = parsePermissionRule(part);
    return wellFormed && isRuleName(tool);
  };
  if (rules.length === 0 || rules[0] === text || !rules.every(isRule)) return undefined;
  // Brackets and bars may be meant as a regular expression over an MCP tool's name.
  if (isMcpName(text) && /[[(]/.test(text)) return undefined;
  const why =
    rules.length > 1 ? 'each rule needs an entry of its own' : 'stray characters surround it';
  return { why, meant: rules };
}

function brokenParentheses(entry: PermissionEntry): Flaw | undefined {
  const { text, tool, content, wellFormed, scope } = entry;
  if (wellFormed) {
    if (content === undefined || tool === tool.trim() || !isRuleName(tool.trim())) return undefined;
    return {
      why: 'the space counts as part of the tool name',
      meant: [`${tool.trim()}(${content})`],
    };
  }
  if (!/^\w[\w-]*\(/.test(text)) return undefined;
  const close = text.lastIndexOf(')');
  if (close === -1) {
    const meant = text.replace(/, *[A-Z]|$/, (rest) => `)${rest}`).split(/(?<=\)), */);
    return { why: 'its parenthesis is not closed', meant, isGuess: true };
  }
  if (scope === 'frontmatter' && text.split('(').length > 2) {
    return { why: 'here the first ")" ends a rule. Put "*" in place of the inner parentheses' };
  }
  const rest = text.slice(close + 1);
  const meant = /^[ :]?\*$/.test(rest) ? [`${text.slice(0, close)}${rest})`] : undefined;
  return { why: 'nothing may follow the closing parenthesis', meant, isGuess: true };
}

function noToolName({ text, tool, scope }: PermissionEntry): Flaw | undefined {
  const [, word = '', pattern = ''] = OTHER_NOTATION.exec(text.slice(0, 200)) ?? [];
  if (isRuleName(word) && !isMcpName(word) && text.length <= 200) {
    const name = RETIRED_TOOLS.get(word) ?? word;
    const meant = /^\*?$/.test(pattern) ? name : `${name}(${pattern})`;
    return { why: 'a pattern goes in parentheses', meant: [meant], isGuess: true };
  }
  // Other products read frontmatter too, and JSON lists are often divided by comment strings.
  if (scope === 'frontmatter' || /^(#|\/\/\s|\/\*\s|[-=_]{2}|_comment)/.test(text))
    return undefined;
  const isName = /^[A-Z][\w.*-]*$|^\*\w*$/.test(tool) || /^mcp[_:]/i.test(tool);
  if (isName || respelling(tool, RULE_NAMES)) return undefined;
  const isPath = !text.includes(' ') && /[./]/.test(text);
  const isCommand = /^[a-z][\w-]*( |:\*|$)/.test(text) && !text.includes('(');
  const meant = isCommand ? [`Bash(${text})`] : isPath ? [`Read(${text})`] : undefined;
  // What is no command, path or pattern is a heading between the rules.
  const severity = meant || /[(*]/.test(text) ? undefined : 'suggestion';
  return { why: 'a rule starts with the name of a tool', meant, isGuess: true, severity };
}
