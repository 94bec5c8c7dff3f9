/** A file that a conversation changed, and that differs from what it was before that. */
export interface Change {
  /** Absolute, and under the settings' root. */
  path: string;
  status: 'added' | 'modified' | 'deleted';
  /** Stands for what the file holds now, and is the same whenever that is. */
  content: string;
  /** When the conversation last changed it, in milliseconds since 1970. */
  changedAt: number;
  /** False for what git only brought in, as by a pull or a change of branch. */
  authored: boolean;
}
