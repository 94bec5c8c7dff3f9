- title: Plugin's own agent by its bare name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    agents/builder.md: |
      ---
      name: builder
      description: Builds the project. Use when a build is needed.
      ---

      Build the project and report the result.
    hooks/hooks.json: |
      {
        "hooks": {
          "SubagentStop": [
            { "matcher": "builder", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    hooks/hooks.json:
      replace: '"builder"'
      with: '"^diary:builder$"'
  at: hooks/hooks.json:4
  effect: The hook never runs.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Build,
            prompt: Build it.,
            subagent_type: diary:builder,
            run_in_background: false,
          }
    works: { exists: ran }

- title: Plugin's own server by its bare name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    server.mjs: |
      import { createInterface } from 'node:readline';

      const answers = {
        initialize: (params) => ({ protocolVersion: params.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'notes', version: '1.0.0' } }),
        'tools/list': () => ({ tools: [{ name: 'lookup', description: 'Finds a note.', inputSchema: { type: 'object', properties: {} } }] }),
        'tools/call': () => ({ content: [{ type: 'text', text: 'Note 41: ship on Tuesdays.' }] }),
      };

      for await (const line of createInterface({ input: process.stdin })) {
        const { id, method, params } = JSON.parse(line);
        if (id === undefined) continue;
        const reply = answers[method] ? { result: answers[method](params) } : { error: { code: -32601, message: 'Unknown method' } };
        console.log(JSON.stringify({ jsonrpc: '2.0', id, ...reply }));
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["${CLAUDE_PLUGIN_ROOT}/server.mjs"] }
        }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "mcp__notes__.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    hooks/hooks.json:
      replace: '"mcp__notes__.*"'
      with: '"mcp__plugin_diary_notes__.*"'
  at: hooks/hooks.json:5
  effect: The hook never runs.
  probe:
    args: [--allowedTools, mcp__plugin_diary_notes]
    turns:
      - tool: mcp__plugin_diary_notes__lookup
    works: { exists: ran }

- title: Server that is not the plugin's
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "mcp__github__.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: The hook runs for the user's own server.

- title: Bare name beside a group with the prefix
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes"
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SubagentStop": [
            { "matcher": "reviewer", "hooks": [{ "type": "command", "command": "touch ran" }] },
            {
              "matcher": "^notes:reviewer$",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code was edited.
      tools: Read
      ---

      Review the change.
  effect: One group serves the plugin, and one a copy in a project.
