- title: Plugin keeps its agent under .claude
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
    commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
    .claude/agents/planner.md: |
      ---
      name: planner
      description: Plans the rota. Use at the start of a month.
      ---

      You spread weekends evenly.
  repair:
    agents/planner.md:
      from: .claude/agents/planner.md
  at: [.claude/agents/planner.md]
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: shift:planner }

- title: Manifest gives commands as a map
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "commands": { "brief": { "source": "./prompts/brief.md" } }
      }
    prompts/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  effect: The command loads.
  probe:
    works: { init: slash_commands, has: shift:brief }

- title: Manifest commands path is a glob
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "commands": "./prompts/*.md"
      }
    prompts/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"commands": "./prompts/*.md"'
      with: '"commands": "./prompts"'
  at: [.claude-plugin/plugin.json]
  effect: The path fails and no command loads.
  probe:
    works: { init: slash_commands, has: shift:brief }

- title: Manifest commands path starts with the plugin root variable
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "commands": ["${CLAUDE_PLUGIN_ROOT}/prompts/brief.md"]
      }
    prompts/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"commands": ["${CLAUDE_PLUGIN_ROOT}/prompts/brief.md"]'
      with: '"commands": ["./prompts/brief.md"]'
  at: [.claude-plugin/plugin.json]
  effect: The plugin does not load.
  probe:
    works: { init: slash_commands, has: shift:brief }

- title: Manifest lists npm-style dependencies
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "dependencies": { "yaml": "^2.4.0" }
      }
    commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
  at: [.claude-plugin/plugin.json]
  effect: The plugin does not load.
  probe:
    works: { init: slash_commands, has: shift:brief }

- title: Skills sit in a group folder that the manifest names
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "skills": ["./skills/planning"]
      }
    skills/planning/leave/SKILL.md: |
      ---
      name: leave
      description: Plans cover for leave. Use when a holiday is booked.
      ---

      Name a stand-in for each day.
  effect: The nested skill loads.
  probe:
    works: { init: skills, has: shift:leave }

- title: hooks.json lists events at its top level
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
    hooks/hooks.json: |
      {
        "SessionStart": [
          { "hooks": [{ "type": "command", "command": "echo \"Night shift starts at ten.\"" }] }
        ]
      }
  repair:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [{ "type": "command", "command": "echo \"Night shift starts at ten.\"" }]
            }
          ]
        }
      }
  at: [hooks/hooks.json]
  effect: No hook from the file runs.
  probe:
    works: { sent: Night shift starts }

- title: Inline manifest hooks have a second hooks wrapper
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "hooks": {
          "hooks": {
            "SessionStart": [
              {
                "hooks": [
                  { "type": "command", "command": "echo \"Night shift starts at ten.\"" }
                ]
              }
            ]
          }
        }
      }
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "hooks": {
          "SessionStart": [
            {
              "hooks": [{ "type": "command", "command": "echo \"Night shift starts at ten.\"" }]
            }
          ]
        }
      }
  at: [.claude-plugin/plugin.json]
  effect: The hooks are silently lost.
  probe:
    works: { sent: Night shift starts }

- title: Manifest ends with a trailing comma
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "rota",
        "version": "2.0.1",
        "description": "Rota helpers.",
        "author": { "name": "Platform team" },
      }
    commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"author": { "name": "Platform team" },'
      with: '"author": { "name": "Platform team" }'
  at: [.claude-plugin/plugin.json]
  effect: The plugin does not load.
  probe:
    works: { init: slash_commands, has: rota:brief }

- title: Manifest has an id and no name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "version": "0.3.0",
        "description": "Shift helpers.",
        "author": { "name": "Platform team" },
        "id": "shift"
      }
    commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Shift helpers.",
        "author": { "name": "Platform team" }
      }
  at: [.claude-plugin/plugin.json]
  effect: The plugin does not load.
  probe:
    works: { init: slash_commands, has: shift:brief }

- title: Marketplace has an author and no owner
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "ops-kit",
        "description": "Operations plugins.",
        "author": { "name": "Platform team" },
        "plugins": [
          { "name": "shift", "source": "./packages/shift", "description": "Shift helpers." }
        ]
      }
    packages/shift/.claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
    packages/shift/commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/marketplace.json: |
      {
        "name": "ops-kit",
        "owner": { "name": "Platform team" },
        "description": "Operations plugins.",
        "plugins": [
          { "name": "shift", "source": "./packages/shift", "description": "Shift helpers." }
        ]
      }
  at: [.claude-plugin/marketplace.json]
  effect: The marketplace is rejected.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"ops-kit":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"shift@ops-kit":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: shift:brief }

- title: Marketplace source is a bare name under pluginRoot
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "ops-kit",
        "owner": { "name": "Platform team" },
        "description": "Operations plugins.",
        "metadata": { "pluginRoot": "./packages" },
        "plugins": [{ "name": "shift", "source": "shift", "description": "Shift helpers." }]
      }
    packages/shift/.claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
    packages/shift/commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  effect: The plugin installs.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"ops-kit":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"shift@ops-kit":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: shift:brief }

- title: Marketplace source is written relative to the manifest folder
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "ops-kit",
        "owner": { "name": "Platform team" },
        "description": "Operations plugins.",
        "plugins": [
          { "name": "shift", "source": "../packages/shift", "description": "Shift helpers." }
        ]
      }
    packages/shift/.claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
    packages/shift/commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/marketplace.json:
      replace: '{ "name": "shift", "source": "../packages/shift", "description": "Shift helpers." }'
      with: '{ "name": "shift", "source": "./packages/shift", "description": "Shift helpers." }'
  at: [.claude-plugin/marketplace.json]
  effect: The plugin cannot be installed.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"ops-kit":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"shift@ops-kit":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: shift:brief }

- title: Marketplace source names a folder that was moved
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "ops-kit",
        "owner": { "name": "Platform team" },
        "description": "Operations plugins.",
        "plugins": [
          { "name": "shift", "source": "./plugins/shift", "description": "Shift helpers." }
        ]
      }
    packages/shift/.claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" }
      }
    packages/shift/commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/marketplace.json:
      replace: '{ "name": "shift", "source": "./plugins/shift", "description": "Shift helpers." }'
      with: '{ "name": "shift", "source": "./packages/shift", "description": "Shift helpers." }'
  at: [.claude-plugin/marketplace.json]
  effect: The plugin cannot be installed.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"ops-kit":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"shift@ops-kit":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: shift:brief }

- title: Manifest skills path names a SKILL.md file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "skills": ["./extras/swap/SKILL.md"]
      }
    extras/swap/SKILL.md: |
      ---
      name: swap
      description: Swaps two shifts. Use when someone is away.
      ---

      Find a colleague with the same skills.
  repair:
    .claude-plugin/plugin.json:
      replace: '"skills": ["./extras/swap/SKILL.md"]'
      with: '"skills": ["./extras/swap"]'
  at: [.claude-plugin/plugin.json]
  effect: That path fails and the skill is missing.
  probe:
    works: { init: skills, has: shift:swap }

- title: userConfig option has no title
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "userConfig": {
          "region": {
            "type": "string",
            "description": "Region of the rota",
            "default": "north"
          }
        }
      }
    commands/brief.md: |
      ---
      description: Brief the next shift
      ---

      Summarise open work in five lines.
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "shift",
        "version": "0.3.0",
        "description": "Team helpers for shift work.",
        "author": { "name": "Platform team" },
        "userConfig": {
          "region": {
            "type": "string",
            "title": "Region",
            "description": "Region of the rota",
            "default": "north"
          }
        }
      }
  at: [.claude-plugin/plugin.json]
  effect: The plugin does not load.
  probe:
    works: { init: slash_commands, has: shift:brief }
