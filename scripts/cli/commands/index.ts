import type { Command } from '../command.ts';
import audit from './audit/index.ts';
import explain from './explain.ts';

export const COMMANDS: readonly Command[] = [audit, explain];
