import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { commandWords, wantedServers } from '../../subjects/mcp-servers.ts';

const FLAG_AND_MORE = /^--?[a-z][\w-]* \S/i;
const WORD_AND_FLAG = /^[^\s=]+ --?[a-z]/i;
const VERB_AND_MORE = /^(run|exec) \S/;

export default defineRule({
  id: 'mcp-arguments-joined',
  severity: 'warning',
  loses: 'component',
  summary: 'One item of "args" holds several arguments.',
  reason:
    'Each item of "args" reaches the program as one argument. Nothing splits it at its spaces.',
  on: wantedServers,
  check(server, { report }) {
    const [, ...args] = commandWords(server);
    args.forEach((arg, index) => {
      // The value of a flag such as `-c` is often a command line of its own.
      const isValue = /^(-(?!y$)|\/[ck]$)/i.test(args[index - 1]?.value ?? '');
      const isJoined =
        FLAG_AND_MORE.test(arg.value) ||
        (index < 2 && (WORD_AND_FLAG.test(arg.value) || VERB_AND_MORE.test(arg.value)));
      if (isValue || !isJoined) return;
      const items = arg.value.split(/\s+/).map((word) => JSON.stringify(word));
      const canSplit = server.scope !== 'agent' && !/["']/.test(arg.value);
      report({
        file: server.file,
        at: arg.span,
        message:
          'The program receives this as one argument, spaces included. Give each word an item of its own.',
        fix: canSplit ? unsafe(replace(server.file, arg.span, items.join(', '))) : undefined,
      });
    });
  },
});
