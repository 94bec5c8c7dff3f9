// The only module that names the shell parser.
import type { SyntaxNode } from 'unbash';

export { forEachChild, parse } from 'unbash';
export type { Command, Redirection, SyntaxNode, Word, WordPart } from 'unbash';

export type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;
