import type { Whereabouts } from '../plan.ts';

export const DESTINATIONS = ['rule', 'skill', 'doc'] as const;

export interface MoveRequest extends Whereabouts {
  heading: string;
  to: (typeof DESTINATIONS)[number];
  paths: string[];
  /** The file that holds the section, from the working folder. */
  file: string | undefined;
  /** The line of the heading, where several are the same. */
  line: number | undefined;
  name: string | undefined;
  /** The doc is shared with other sections. */
  append: boolean;
  /** When Claude should turn to the skill or the doc. */
  description: string | undefined;
}
