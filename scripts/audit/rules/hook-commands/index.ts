import type { Rule } from '../../rule.ts';
import hookBashism from './hook-bashism.ts';
import hookExecForm from './hook-exec-form.ts';
import hookOptionRefused from './hook-option-refused.ts';
import hookOptionUnset from './hook-option-unset.ts';
import hookPathBackslash from './hook-path-backslash.ts';
import hookPathRelative from './hook-path-relative.ts';
import hookPathSplit from './hook-path-split.ts';
import hookPathUnexpanded from './hook-path-unexpanded.ts';
import hookPathUnquoted from './hook-path-unquoted.ts';
import hookPluginBin from './hook-plugin-bin.ts';
import hookPluginVariable from './hook-plugin-variable.ts';
import scriptCrlf from './script-crlf.ts';
import scriptMaybeMissing from './script-maybe-missing.ts';
import scriptMissing from './script-missing.ts';
import scriptModuleFormat from './script-module-format.ts';
import scriptNotExecutable from './script-not-executable.ts';
import scriptOutsidePlugin from './script-outside-plugin.ts';
import scriptPathPersonal from './script-path-personal.ts';
import scriptShebang from './script-shebang.ts';
import scriptWrongFolder from './script-wrong-folder.ts';
import shellSyntax from './shell-syntax.ts';

export default [
  hookBashism,
  hookExecForm,
  hookOptionRefused,
  hookOptionUnset,
  hookPathBackslash,
  hookPathRelative,
  hookPathSplit,
  hookPathUnexpanded,
  hookPathUnquoted,
  hookPluginBin,
  hookPluginVariable,
  scriptCrlf,
  scriptMaybeMissing,
  scriptMissing,
  scriptModuleFormat,
  scriptNotExecutable,
  scriptOutsidePlugin,
  scriptPathPersonal,
  scriptShebang,
  scriptWrongFolder,
  shellSyntax,
] satisfies Rule[];
