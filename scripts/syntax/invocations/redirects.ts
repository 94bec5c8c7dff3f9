import type { Redirection } from '../shell-parser.ts';
import { expandArguments, expandHereDoc, expandText, substituted } from './expand.ts';
import type { Redirect } from './invocation.ts';
import type { Context } from './scope.ts';

/** The context of a command that has these redirections. */
export function redirected(nodes: readonly Redirection[], context: Context): Context {
  let { stdin } = context;
  const redirects = [...context.redirects];
  for (const node of nodes) {
    const descriptor =
      node.descriptor?.type === 'FileDescriptor' ? node.descriptor.value : undefined;
    const part = node.type === 'Redirect' ? node.target?.parts?.[0] : undefined;
    if (node.type === 'HereDoc') stdin = expandHereDoc(node, context);
    else if (!node.target) continue;
    else if (node.type === 'HereString') stdin = `${expandText(node.target, context)}\n`;
    else if (node.operator === '<' && part?.type === 'ProcessSubstitution')
      stdin = substituted(part, context);
    else {
      const { operator } = node;
      if (operator === '<' && !descriptor) stdin = undefined;
      for (const target of expandArguments(node.target, context).slice(0, 1)) {
        const isDescriptor = operator.endsWith('&') && /^(?:\d+-?|-)$/.test(target.text);
        const writes = operator.includes('>') && !isDescriptor;
        redirects.push({ operator, descriptor, target, writes });
      }
    }
  }
  return { ...context, stdin, redirects };
}

/** What is left of a command's output once its own redirections have had their share. */
export function printed(output: string, inner: Context, outer: Context): string {
  return inner.redirects.slice(outer.redirects.length).some(takesOutput) ? '' : output;
}

function takesOutput({ operator, descriptor = 1 }: Redirect): boolean {
  return operator.includes('>') && descriptor === 1;
}
