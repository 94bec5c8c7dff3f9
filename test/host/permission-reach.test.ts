import { expect, test } from 'vitest';
import { unrestrictedReach } from '../../scripts/host/permission-reach.ts';
import { parsePermissionRule } from '../../scripts/host/permission-rule.ts';

const reachOf = (text: string) => unrestrictedReach(parsePermissionRule(text));

test.for([
  ['any command', ['**', '* *', 'bash:*', '/bin/sh -c *', 'eval *']],
  ['any command as root', ['sudo*', 'sudo -n *', 'sudo -u root *', 'sudo bash *', 's*']],
  ['any deletion', ['rm*', 'rm -r -f:*', 'rm -rf /*', 'rm -rf ~/*', 'sudo rm *', '\\rm *', 'r*']],
  [undefined, ['', ':*', 'rm *:*', 'rm', '* --version', 'bash -n *', 'rm -rf /tmp/*', 'sudo ls *']],
] as const)('%s', ([reach, patterns]) => {
  for (const pattern of patterns) expect(reachOf(`Bash(${pattern})`), pattern).toBe(reach);
});
