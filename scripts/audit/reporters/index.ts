import { json } from './json.ts';
import { text } from './text.ts';

export const REPORTERS = { text, json };
