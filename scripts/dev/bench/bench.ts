/** What every part of the benchmark is given. */
export interface Bench {
  /** A throw-away home folder, which also holds the generated trees. */
  home: string;
  rounds: number;
}

export interface Table {
  title: string;
  /** The headings first. */
  rows: string[][];
}
