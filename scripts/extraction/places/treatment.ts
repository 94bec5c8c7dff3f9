// What becomes of one credential in the place where it stands.
import type { TextEdit } from '../../syntax/edit.ts';
import type { Span } from '../../syntax/span.ts';

/** Who reads the place, which decides how the value gets back there. */
export type Use = 'mcp-server' | 'hook' | 'settings-env' | 'permission-rule' | 'script' | 'prose';

export interface Move {
  use: Use;
  /** With the escapes of its place resolved. */
  value: string;
  /** The part of the file that changes. */
  span: Span;
  /** What takes the place of `span`. Without it, `finish` removes that part. */
  reference?: (variable: string) => string;
  /** A further change, made once the file's references are in. Twice is once. */
  finish?: (text: string, variable: string) => string;
  /** The name that the place gives it, where the text before it does not tell. */
  key?: string;
  /** The server or the like that it belongs to. */
  owner?: string;
  /** Programs ask for it by this name, so no other will do. */
  requiredName?: string;
}

export interface Stay {
  /** Why there is no safe replacement, then what to do by hand. */
  reason: string;
}

export type Treatment = Move | Stay;

export function isMove(treatment: Treatment): treatment is Move {
  return 'value' in treatment;
}

export function editOf({ span, reference }: Move, variable: string): TextEdit[] {
  return reference ? [{ span, text: reference(variable) }] : [];
}
