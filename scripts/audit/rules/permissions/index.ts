import type { Rule } from '../../rule.ts';
import bashNarrow from './permission-bash-narrow.ts';
import bashPattern from './permission-bash-pattern.ts';
import conflict from './permission-conflict.ts';
import editWithoutWrite from './permission-edit-without-write.ts';
import exception from './permission-exception.ts';
import mcpForm from './permission-mcp-form.ts';
import mcpServer from './permission-mcp-server.ts';
import nameNearMiss from './permission-name-near-miss.ts';
import pathAbsolute from './permission-path-absolute.ts';
import pathAnchor from './permission-path-anchor.ts';
import pathPattern from './permission-path-pattern.ts';
import pathTool from './permission-path-tool.ts';
import patternList from './permission-pattern-list.ts';
import syntax from './permission-syntax.ts';
import toolMisspelled from './permission-tool-misspelled.ts';
import toolUnknown from './permission-tool-unknown.ts';
import toolWildcard from './permission-tool-wildcard.ts';
import webPattern from './permission-web-pattern.ts';
import wholeTool from './permission-whole-tool.ts';

export default [
  bashNarrow,
  bashPattern,
  conflict,
  editWithoutWrite,
  exception,
  mcpForm,
  mcpServer,
  nameNearMiss,
  pathAbsolute,
  pathAnchor,
  pathPattern,
  pathTool,
  patternList,
  syntax,
  toolMisspelled,
  toolUnknown,
  toolWildcard,
  webPattern,
  wholeTool,
] satisfies Rule[];
