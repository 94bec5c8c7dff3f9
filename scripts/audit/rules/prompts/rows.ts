// What the rules that also have a row in a command's checklist look at.
import type { Component } from '../../../workspace/discovery/setup.ts';
import { checkedCommands } from '../../subjects/checked-components.ts';
import { inlineCommandsOf } from '../../subjects/inline-shell.ts';
import { positionalsOf } from './argument-uses.ts';

export const INLINE_SHELL_ROW = {
  on: checkedCommands,
  unit: 'inline command',
  tally: (command: Component): number => inlineCommandsOf(command).length,
};

export const POSITIONAL_ROW = {
  on: checkedCommands,
  unit: 'positional placeholder',
  tally: (command: Component): number =>
    positionalsOf(command).filter(({ meaning }) => meaning === 'argument').length,
};
