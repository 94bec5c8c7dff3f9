- title: Variable written the way VS Code and Cursor write it
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "type": "stdio",
            "command": "node",
            "args": ["tools/notes.mjs"],
            "env": { "NOTEBOOK": "${env:TEAM_NOTEBOOK}" }
          }
        }
      }
    tools/notes.mjs:
      text: |
        #!/usr/bin/env node
        import { createInterface } from 'node:readline';

        const answers = {
          initialize: (p) => ({ protocolVersion: p.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'notes', version: '1.0.0' } }),
          'tools/list': () => ({ tools: [{ name: 'lookup', description: 'Looks up a note', inputSchema: { type: 'object' } }] }),
          'tools/call': () => ({ content: [{ type: 'text', text: `Notebook is ${process.env.NOTEBOOK ?? 'shared'}` }] }),
        };
        for await (const line of createInterface({ input: process.stdin })) {
          const { id, method, params } = JSON.parse(line);
          if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, result: answers[method]?.(params) ?? {} }));
        }
      executable: true
    .claude/settings.json: |
      {
        "enabledMcpjsonServers": ["notes"]
      }
  repair:
    .mcp.json:
      replace: '"env": { "NOTEBOOK": "${env:TEAM_NOTEBOOK}" }'
      with: '"env": { "NOTEBOOK": "${TEAM_NOTEBOOK}" }'
  at: .mcp.json:7
  effect: The reference is not expanded and the server receives it as literal text.
  probe:
    env:
      TEAM_NOTEBOOK: platform
    args: [--allowedTools, mcp__notes__lookup]
    turns:
      - tool: mcp__notes__lookup
    works: { sent: Notebook is platform }

- title: ${CLAUDE_PROJECT_DIR} in a project
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PROJECT_DIR}/tools/notes.mjs"]
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: DIR}
      with: DIR:-.}
  at: .mcp.json:5
  effect: The variable has no value yet, so the script is not found.
  probe:
    works: { exists: started.log }

- title: Plugin root without braces
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["$CLAUDE_PLUGIN_ROOT/tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: $CLAUDE_PLUGIN_ROOT
      with: ${CLAUDE_PLUGIN_ROOT}
  at: .mcp.json:3
  effect: The text is passed on as written, so the script is not found.
  probe:
    works: { exists: started.log }

- title: Script under ~
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["~/../project/tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '~'
      with: ${HOME}
  at: .mcp.json:3
  effect: No shell expands the tilde, so the script is not found.
  probe:
    works: { exists: started.log }

- title: Variable in an agent's inline server
  files:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature is implemented. Use when the user asks where something lives.
      mcpServers:
        - notes:
            command: node
            args: ["${TOOLS}/notes.mjs"]
      ---

      You locate code and report file names with line numbers.
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .claude/agents/scout.md:
      replace: ${TOOLS}
      with: tools
  at: .claude/agents/scout.md:7
  effect: Nothing is expanded there, so the script is not found.
  probe:
    env:
      TOOLS: tools
    args: [--agent, scout]
    works: { exists: started.log }

- title: ${workspaceFolder}
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["${workspaceFolder}/tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: ${workspaceFolder}
      with: ${CLAUDE_PROJECT_DIR:-.}
  at: .mcp.json:3
  effect: The server receives it as literal text.

- title: ${CLAUDE_PLUGIN_ROOT} in a project
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"]
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: ${CLAUDE_PLUGIN_ROOT}
      with: .
  at: .mcp.json:5
  effect: The server receives it as literal text.

- title: Default without the colon
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["${NOTES_HOME-.}/tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: ${NOTES_HOME-.}
      with: ${NOTES_HOME:-.}
  at: .mcp.json:3
  effect: The server receives it as literal text.

- title: Variable inside a default
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${NOTES_HOME:-${HOME}}/tools/notes.mjs"]
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: ${NOTES_HOME:-${HOME}}
      with: ${HOME}
  at: .mcp.json:5
  effect: The server receives it as literal text.

- title: Shell-style variable in a header
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": {
            "type": "http",
            "url": "http://127.0.0.1:9/mcp",
            "headers": { "Authorization": "Bearer $WIKI_TOKEN" }
          }
        }
      }
  repair:
    .mcp.json:
      replace: $WIKI_TOKEN
      with: ${WIKI_TOKEN}
  at: .mcp.json:6
  effect: The header is sent as written.

- title: Dollar signs that are not for Claude Code
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "a": { "command": "sh", "args": ["-c", "exec notes --home \"$HOME\""] },
          "b": {
            "command": "notes",
            "args": ["~/Documents", "${LEVEL:-info}"],
            "env": { "PRICE": "US$AMOUNT", "FORMAT": "${time.iso}" }
          }
        }
      }
  effect: A shell expands the first, and the others are plain text.

- title: ${CLAUDE_PROJECT_DIR} in a plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"],
            "env": { "PROJECT": "${CLAUDE_PROJECT_DIR}" }
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: There it is substituted.

- title: Plugin of skills and a server, with no manifest
  root: plugin
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"]
          }
        }
      }
    skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: The folder is a plugin, so its root is substituted.
