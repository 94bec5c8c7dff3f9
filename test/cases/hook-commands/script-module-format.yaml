- title: Hook script that uses require in a project of ES modules
  files:
    .claude/hooks/status.js:
      text: |
        #!/usr/bin/env node
        const { readFileSync } = require('node:fs');

        console.log(readFileSync(`${process.env.CLAUDE_PROJECT_DIR}/STATUS.txt`, 'utf8'));
      executable: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/status.js\""
                }
              ]
            }
          ]
        }
      }
    package.json: |
      {
        "name": "storefront",
        "private": true,
        "type": "module"
      }
    STATUS.txt: |
      The checkout rewrite is half done.
  repair:
    .claude/hooks/status.cjs:
      from: .claude/hooks/status.js
    .claude/settings.json:
      replace: '"command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/status.js\""'
      with: '"command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/status.cjs\""'
  at: .claude/hooks/status.js:2
  effect: Node loads the script as an ES module, it crashes, and Claude gets no context.
  probe:
    works: { sent: checkout rewrite is half done }

- title: import in a .cjs script
  files:
    notes.cjs: |
      import { EOL } from "node:os";

      console.log(`Staging is frozen.${EOL}`);
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node \"$CLAUDE_PROJECT_DIR/notes.cjs\"" }
              ]
            }
          ]
        }
      }
  repair:
    notes.cjs:
      replace: import { EOL } from "node:os"
      with: const { EOL } = require("node:os")
  at: notes.cjs:1
  effect: Node cannot parse it.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: ES module that makes its own require
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node \"$CLAUDE_PROJECT_DIR/notes.mjs\"" }
              ]
            }
          ]
        }
      }
    notes.mjs: |
      import { createRequire } from "node:module";

      const require = createRequire(import.meta.url);
      const os = require("node:os");
      console.log("Staging is frozen." + os.EOL);
  effect: The script runs.

- title: CommonJS script with a package.json of its own
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node \"$CLAUDE_PROJECT_DIR/tools/notes.js\"" }
              ]
            }
          ]
        }
      }
    package.json: |
      { "type": "module" }
    tools/package.json: |
      {}
    tools/notes.js: |
      const os = require("node:os");
      console.log("Staging is frozen." + os.EOL);
  effect: The nearest package.json decides.

- title: Import in a comment
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "node mark.cjs" }] }]
        }
      }
    mark.cjs: |
      /*
      import mark from './mark.cjs';
      */
      require('fs').writeFileSync('ran', '');
  effect: Node skips the comment.
  probe:
    works: { exists: ran }
