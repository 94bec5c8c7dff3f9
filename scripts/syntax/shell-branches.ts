// The parts of a shell script that do not always run.
import type { Branch } from './branch.ts';
import type { SyntaxNode } from './shell-parser.ts';
import { spanOf } from './shell-words.ts';

interface Located {
  pos: number;
  end: number;
}

export function branchesOf(node: SyntaxNode): Branch[] {
  const branch = (kind: Branch['kind'], body: Located, tests: readonly Located[]): Branch => ({
    kind,
    span: spanOf(body),
    tests: tests.map(spanOf),
  });
  switch (node.type) {
    case 'If': {
      const arms = [node, ...node.elif];
      const clauses = arms.map(({ clause }) => clause);
      const whens = arms.map((arm) => branch('when', arm.then, [arm.clause]));
      return node.else ? [...whens, branch('otherwise', node.else, clauses)] : whens;
    }
    case 'AndOr':
      return node.commands.slice(1).map((command, index) => {
        const kind = node.operators[index] === '&&' ? 'when' : 'otherwise';
        return branch(kind, command, node.commands.slice(0, index + 1));
      });
    case 'Case':
      return node.items.map((item) => branch('when', item.body, [node.word, ...item.pattern]));
    case 'For':
    case 'While':
      return [branch('loop', node.body, [])];
    case 'Function':
      return [{ ...branch('function', node.body, []), name: node.name.value }];
    default:
      return [];
  }
}
