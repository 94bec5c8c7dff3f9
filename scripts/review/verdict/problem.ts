export interface Problem {
  /** The keys and indexes that lead to the faulty value; none when it is the whole verdict. */
  path: string[];
  /** What is wrong, and how to mend it. */
  message: string;
}
