import exampleSyntax from './doc-example-syntax.ts';

export default [exampleSyntax];
