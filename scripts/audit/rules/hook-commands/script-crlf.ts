import { lineAround } from '../../../syntax/span.ts';
import { CRLF_SHEBANG } from '../../../workspace/script-files/script-file.ts';
import { useUnixLineEnds } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureOf, lossOf } from './failure.ts';

/** A keyword, an exit code or a redirection that the carriage return turns into something else. */
const SPOILT_SHELL_LINE = /^[ \t]*(fi|done|esac|exit 0)\r$|^[^#\n]* \d?>>? ?[^\s>]+\r$/m;

export default defineRule({
  id: 'script-crlf',
  severity: 'error',
  loses: 'component',
  summary: 'A script has Windows line ends that keep it from running.',
  reason:
    'On Linux and macOS the carriage return counts as part of the last word of a line. The ' +
    'interpreter of a "#!" line is then not found, and a shell no longer knows its own keywords.',
  on: launchedScripts,
  check({ launch, file, interpreter, language }, { report }) {
    // On Windows such line ends usually come from the checkout, and are not committed.
    if (!file?.text.includes('\r\n') || process.platform === 'win32') return;
    const spoilt =
      (interpreter === undefined ? CRLF_SHEBANG.exec(file.text) : null) ??
      (language === 'shell' ? SPOILT_SHELL_LINE.exec(file.text) : null);
    if (!spoilt) return;
    report({
      file,
      at: lineAround(file.text, spoilt.index),
      message: `${failureOf(launch)}: this script has Windows line ends. Save it with LF, and keep it so with "eol=lf" in .gitattributes.`,
      loses: lossOf(launch),
      fix: useUnixLineEnds(file),
    });
  },
});
