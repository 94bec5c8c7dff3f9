import type { Component } from '../../../workspace/discovery/setup.ts';
import { edit, type Fix } from '../../fix.ts';
import type { Positional } from './argument-uses.ts';

export function renumberFromZero({ file }: Component, uses: readonly Positional[]): Fix {
  return edit(
    file,
    uses.map(({ span, index }) => ({ span, text: `$${index - 1}` })),
  );
}
