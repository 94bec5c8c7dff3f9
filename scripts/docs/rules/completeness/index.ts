import readmeIncomplete from './doc-readme-incomplete.ts';

export default [readmeIncomplete];
