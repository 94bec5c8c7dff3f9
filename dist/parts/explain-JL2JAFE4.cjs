'use strict';
var f=require("./chunk-KG6SMWMD.cjs"),l=require("./chunk-M4SQTZ6J.cjs"),T=require("./chunk-ZAFA5F6B.cjs"),c=require("./chunk-WCAGDLS2.cjs"),g=require("./chunk-MBLEMDWJ.cjs"),D=require("./chunk-BOR5K63O.cjs"),S=require("./chunk-AQSEO2F6.cjs"),L=require("./chunk-IBEFCNTZ.cjs"),U=require("./chunk-Z2I2Q7FA.cjs"),j=require("./chunk-7KGQLCO5.cjs"),E=require("./chunk-NKFONCGE.cjs"),R=require("./chunk-NQD4ATBF.cjs"),P=require("./chunk-OAUHNB7H.cjs"),C=require("./chunk-CSNQ42JS.cjs"),A=require("./chunk-NXYRRCL3.cjs"),
F=require("./chunk-GMOZPLQM.cjs"),I=require("./chunk-GCAEUOBS.cjs"),$=require("./chunk-GK6WYLGL.cjs"),O=require("./chunk-5UYWJHCK.cjs"),K=require("./chunk-LRA7P5FI.cjs"),W=require("./chunk-JWCRQDYU.cjs"),B=require("./chunk-DRRGQQ7F.cjs"),N=require("./chunk-CQANJNMV.cjs"),G=require("./chunk-COOKZU3E.cjs"),q=require("./chunk-DGSO4HNY.cjs"),M=require("./chunk-AV5O3EPD.cjs"),Y=require("./chunk-IQUC3VJ7.cjs"),J=require("./chunk-PSEMAMMY.cjs"),H=require("./chunk-7DL5WXBB.cjs"),z=require("./chunk-JF35FG6D.cjs"),
Q=require("./chunk-TN3WMJEJ.cjs"),V=require("./chunk-P4QUHYU5.cjs"),X=require("./chunk-FNKRBKAV.cjs"),Z=require("./chunk-JKPKBWOJ.cjs"),ee=require("./chunk-BAFV3DFT.cjs"),te=require("./chunk-XDCOVPEP.cjs"),se=require("./chunk-VWC5P5ZA.cjs"),oe=require("./chunk-EAMYLQW4.cjs"),ne=require("./chunk-J42N74DG.cjs"),ae=require("./chunk-TBL2SFDB.cjs"),ie=require("./chunk-PVCNDEFY.cjs"),re=require("./chunk-X33SDGZ4.cjs"),le=require("./chunk-ZNV42BC5.cjs"),de=require("./chunk-UOVA2DGO.cjs"),he=require("./chunk-Z5BK626F.cjs"),
ce=require("./chunk-TJZC5AE7.cjs"),me=require("./chunk-JT6PJZAM.cjs"),pe=require("./chunk-H4T2HNEY.cjs"),fe=require("./chunk-36M2UYOA.cjs"),ge=require("./chunk-S44OPVP4.cjs"),ue=require("./chunk-MQPCLEW6.cjs"),we=require("./chunk-RAHUEIXB.cjs"),ke=require("./chunk-RRIEAWQQ.cjs"),xe=require("./chunk-YMYYRI4N.cjs"),ve=require("./chunk-34ABRW74.cjs"),ye=require("./chunk-KEYYEXHU.cjs"),be=require("./chunk-HPRZAAOA.cjs"),u=require("./chunk-ZMTCPFRQ.cjs"),_e=require("./chunk-IP2UOP7Q.cjs"),Te=require("./chunk-3BP7RFXY.cjs"),
De=require("./chunk-C7AEC6LS.cjs"),Se=require("./chunk-DPEJHIJB.cjs"),Le=require("./chunk-QD5ACRLA.cjs"),w=require("./chunk-JV6VGZR7.cjs"),Ue=require("./chunk-XR6PW5GQ.cjs"),je=require("./chunk-BKT3DS5W.cjs"),Ee=require("./chunk-Q4OYIYSR.cjs"),Re=require("./chunk-7KHLTDW2.cjs"),Pe=require("./chunk-H7MQ2MJH.cjs"),Ce=require("./chunk-E4W2HMIV.cjs"),Ae=require("./chunk-RICEBBWX.cjs"),d=require("./chunk-ZL4CSCZX.cjs"),Fe=require("./chunk-7JLDZACG.cjs"),k=require("./chunk-4X5YFP6G.cjs"),Ie=require("./chunk-UNAGMVG6.cjs"),
$e=require("./chunk-74VEGHDN.cjs"),x={"agent-asks-user":{title:"A question for the user",effect:"The question cannot reach the user.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

If no migration is named, ask the user which one to review.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

If no migration is named, say so and stop.
`}]},"agent-description-overlap":{title:"A copied description",effect:"Either agent may get the task.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`},{path:".claude/agents/tuner.md",notes:[],text:`---
name: tuner
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Finds locks and data loss in a migration. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`}]},"agent-description-vague":{title:"No occasion",effect:"Claude has to guess when to delegate.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations.
tools: Read, Grep
---

Review the migration and list its risks.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`}]},"agent-read-only-writes":{title:"A read-only agent with Edit",effect:"The agent can edit files.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Edit
---

You are read-only. List the risks of the migration.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read
---

You are read-only. List the risks of the migration.
`}]},"agent-tool-lacking":{title:"A step that needs the web",effect:"The agent is not offered WebFetch.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Use WebFetch to read the release notes of the database.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep, WebFetch
---

Use WebFetch to read the release notes of the database.
`}]},"agent-tools-inherited":{title:"No tools field",effect:"The agent gets every tool.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
---

Review the migration and list its risks.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`}]},"agent-tools-many":{title:"Six tools",effect:"The agent gets all six.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep, Glob, Edit, WebFetch, WebSearch
---

Review the migration and list its risks.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep, Glob, Edit
---

Review the migration and list its risks.
`}]},"agent-color-unknown":{title:"Magenta",effect:"The agent loads all the same.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
color: magenta
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
color: pink
---
You review code and report problems.
`}]},"agent-description-missing":{title:"Agent with only a name",effect:"The agent is not loaded.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"agent-disallowed-pattern":{title:"One command disallowed",effect:"The agent loses all of Bash.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
disallowedTools: Bash(rm *)
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"agent-field-ignored-in-plugin":{title:"Guard in the frontmatter of a plugin agent",effect:"The hook never runs.",wrong:[{path:"agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
hooks:
  PreToolUse:
    - matcher: Write
      hooks:
        - type: command
          command: exit 2
---
You review code and report problems.
`}],right:[{path:"agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`},{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      { "matcher": "Write", "hooks": [{ "type": "command", "command": "echo No writes >&2; exit 2" }] }
    ]
  }
}
`}]},"agent-frontmatter-missing":{title:"Agent that is only a prompt",effect:"The agent is not loaded.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"agent-memory-grants-writing":{title:"Read-only agent with a memory",effect:"The agent gets Write and Edit.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Grep
memory: project
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Grep
---
You review code and report problems.
`}]},"agent-name-invalid":{title:"Name with a colon",effect:"The agent is not loaded.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: code:reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: code-reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"agent-name-missing":{title:"Project agent without a name",effect:"The file is taken for documentation and no agent is loaded.",wrong:[{path:".claude/agents/docs-editor.md",notes:[],text:`---
description: Tightens the wording of documentation. Use after a guide is drafted.
tools: Read, Edit
---

You edit for clarity and keep the meaning unchanged.
`}],right:[{path:".claude/agents/docs-editor.md",notes:[],text:`---
name: docs-editor
description: Tightens the wording of documentation. Use after a guide is drafted.
tools: Read, Edit
---

You edit for clarity and keep the meaning unchanged.
`}]},"agent-skill-misnamed":{title:"Skill given by its path",effect:"The entry is skipped.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
skills: .claude/skills/notes/SKILL.md
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
skills: notes
---
You review code and report problems.
`}]},"agent-skill-path-scoped":{title:"Preloaded skill with paths",effect:"The agent starts without it.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
paths: docs/**
---
Write the notes in the past tense.
`},{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
skills: notes
---
You review code and report problems.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`}]},"agent-skill-unknown":{title:"Skill that does not exist",effect:"The entry is skipped.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
skills: style-guide
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
skills: notes
---
You review code and report problems.
`}]},"agent-skill-user-only":{title:"Agent preloads a skill that forbids model invocation",effect:"Such a skill cannot be preloaded, so the agent starts without it.",wrong:[{path:"skills/migration-steps/SKILL.md",notes:[],text:`---
name: migration-steps
description: The steps of a safe data migration. Use when a table changes shape.
disable-model-invocation: true
---

Add the new column first and backfill it in batches.
`},{path:"agents/migrator.md",notes:[],text:`---
name: migrator
description: Plans and writes data migrations. Use when the schema changes.
skills: [migration-steps]
---

You write migrations by following the preloaded steps.
`}],right:[{path:"skills/migration-steps/SKILL.md",notes:[],text:`---
name: migration-steps
description: The steps of a safe data migration. Use when a table changes shape.
---

Add the new column first and backfill it in batches.
`}]},"agent-tool-contradiction":{title:"Tool in both lists",effect:"The agent does not get Bash.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Bash
disallowedTools: Bash
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Bash
---
You review code and report problems.
`}]},"agent-tool-main-only":{title:"Subagent whose prompt depends on a question",effect:"The tool is withheld, so the question never reaches the user.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, AskUserQuestion
---
Ask which branch to review, then review it.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read
---
Ask which branch to review, then review it.
`}]},"agent-tool-misspelled":{title:"Tool names in lower case",effect:"No name resolves to a tool and the agent refuses to start.",wrong:[{path:".claude/agents/code-finder.md",notes:[],text:`---
name: code-finder
description: Locates where a feature is implemented. Use for questions about where code lives.
tools: read, grep, glob
---

You answer with file paths and line numbers only.
`}],right:[{path:".claude/agents/code-finder.md",notes:[],text:`---
name: code-finder
description: Locates where a feature is implemented. Use for questions about where code lives.
tools: Read, Grep, Glob
---

You answer with file paths and line numbers only.
`}]},"agent-tool-pattern":{title:"Bash limited to one command",effect:"The agent gets the whole Bash tool.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Bash(git diff:*)
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Grep
---
You review code and report problems.
`}]},"agent-tool-redundant":{title:"MultiEdit beside Edit",effect:"The name is dropped, and Edit does its job.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Edit, MultiEdit
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Edit
---
You review code and report problems.
`}]},"agent-tool-retired":{title:"Agent relies on the retired MultiEdit tool",effect:"The name is dropped silently and the agent is left unable to edit.",wrong:[{path:"agents/refactorer.md",notes:[],text:`---
name: refactorer
description: Applies mechanical refactorings. Use when the same edit is needed in many places.
tools:
  - Read
  - MultiEdit
---

You change the structure of code without changing what it does.
`}],right:[{path:"agents/refactorer.md",notes:[],text:`---
name: refactorer
description: Applies mechanical refactorings. Use when the same edit is needed in many places.
tools:
  - Read
  - Edit
---

You change the structure of code without changing what it does.
`}]},"agent-tool-unknown":{title:"Programs listed as tools",effect:"Both names are dropped.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, git, docker
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Bash
---
You review code and report problems.
`}]},"agent-tools-empty":{title:"Empty list of tools",effect:"The agent gets no tools.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: []
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"agent-tools-unusable":{title:"tools: all",effect:"The agent refuses to start.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: all
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"command-argument-unexplained":{title:"A value without a label",effect:"Claude has to guess what the value is.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: '[tag]'
---

Draft the notes since $0.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: '[tag]'
---

Draft the notes since the tag $0.
`}]},"command-fence-language":{title:"A block without a language",effect:"Claude has to guess what the block is.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Start with:

\`\`\`
git log
\`\`\`
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Start with:

\`\`\`bash
git log
\`\`\`
`}]},"command-fence-spacing":{title:"A block that touches the text",effect:"Some viewers run the block into the text.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Start with:
\`\`\`bash
git log
\`\`\`
Then write.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Start with:

\`\`\`bash
git log
\`\`\`

Then write.
`}]},"command-hint-format":{title:"Capitals and angle brackets",effect:"The hint is shown as written.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: '<VERSION>'
---

Draft the notes for $ARGUMENTS.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: '[version]'
---

Draft the notes for $ARGUMENTS.
`}]},"command-hint-mismatch":{title:"A placeholder without a hint",effect:"The menu does not show that the command takes input.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Draft the notes for $ARGUMENTS.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: '[version]'
---

Draft the notes for $ARGUMENTS.
`}]},"command-side-effects":{title:"A command that pushes",effect:"Claude may push without being asked to.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Write the notes, then run \`git push\`.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
disable-model-invocation: true
---

Write the notes, then run \`git push\`.
`}]},"command-tools-broad":{title:"Every shell command is approved",effect:"Any command runs without a question.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
allowed-tools: Bash
---

Summarise \`git log\`.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
allowed-tools: Bash(git log *)
---

Summarise \`git log\`.
`}]},"credential-exposed":{title:"Token in the environment of an MCP server",effect:"Everyone who clones the repository has the token.",wrong:[{path:".mcp.json",notes:["tracked by git"],text:`{
  "mcpServers": {
    "tracker": {
      "command": "tracker-mcp",
      "env": {
        "GITHUB_TOKEN": "ghp_{{random:36}}"
      }
    }
  }
}
`}],right:[{path:".mcp.json",notes:["tracked by git"],text:`{
  "mcpServers": {
    "tracker": {
      "command": "tracker-mcp",
      "env": {
        "GITHUB_TOKEN": "\${GITHUB_TOKEN}"
      }
    }
  }
}
`}]},"credential-suspected":{title:"Random value under a telling name",effect:"The value lies in the file as plain text.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "env": {
    "TRACKER_API_KEY": "{{random:32}}"
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{}
`}]},"instructions-diverged":{title:"Number that was changed in one copy",effect:"Claude and Copilot follow different rules.",wrong:[{path:"CLAUDE.md",notes:[],text:`- Store every amount of money as whole cents, never as a float.
- Freeze the clock in each test that depends on the date.
- Write a new migration instead of editing one that has shipped.
- Log through the shared logger, with the request id attached.
- Keep each line of code under 100 characters.
`},{path:".github/copilot-instructions.md",notes:[],text:`- Store every amount of money as whole cents, never as a float.
- Freeze the clock in each test that depends on the date.
- Write a new migration instead of editing one that has shipped.
- Log through the shared logger, with the request id attached.
- Keep each line of code under 80 characters.
`}],right:[{path:".github/copilot-instructions.md",notes:[],text:`- Store every amount of money as whole cents, never as a float.
- Freeze the clock in each test that depends on the date.
- Write a new migration instead of editing one that has shipped.
- Log through the shared logger, with the request id attached.
- Keep each line of code under 100 characters.
`}]},"instructions-duplicated":{title:"AGENTS.md pasted into CLAUDE.md",effect:"Each change has to be made twice.",wrong:[{path:"CLAUDE.md",notes:[],text:`# Conventions

- Store every amount of money as whole cents, never as a float.
- Freeze the clock in each test that depends on the date.
- Write a new migration instead of editing one that has shipped.
- Log through the shared logger, with the request id attached.
`}],right:[{path:"CLAUDE.md",notes:[],text:"@AGENTS.md"}]},"memory-command-missing":{title:"Command that was renamed",effect:"There is no such command.",wrong:[{path:"CLAUDE.md",notes:[],text:"After changing the schema, run `/db:upgrade`.\n"}],right:[{path:"CLAUDE.md",notes:[],text:"After changing the schema, run `/db:migrate`.\n"}]},"memory-local-committed":{title:"Personal memory in git",effect:"One person's notes instruct Claude for everyone who clones.",wrong:[{path:"CLAUDE.local.md",notes:[
"tracked by git"],text:"My sandbox runs on port 4100."}],right:[{path:"CLAUDE.local.md",notes:["not tracked by git"],text:"My sandbox runs on port 4100."}]},"memory-package-manager":{title:"npm in a project that pnpm locks",effect:"Claude installs other versions, and writes a package-lock.json.",wrong:[{path:"CLAUDE.md",notes:[],text:"Run `npm install` first.\n"}],right:[{path:"CLAUDE.md",notes:[],text:"Run `pnpm install` first.\n"}]},"memory-path-missing":{title:"File that was moved",effect:"Cl\
aude looks for the file in the wrong place.",wrong:[{path:"CLAUDE.md",notes:[],text:"Invoice totals are computed in `src/invoices.ts`.\n"}],right:[{path:"CLAUDE.md",notes:[],text:"Invoice totals are computed in `src/billing/invoices.ts`.\n"}]},"memory-script-missing":{title:"Script that was renamed",effect:"The command fails.",wrong:[{path:"CLAUDE.md",notes:[],text:"Run `npm run type-check` before each commit.\n"}],right:[{path:"CLAUDE.md",notes:[],text:"Run `npm run typecheck` before each commi\
t.\n"}]},"paths-match-nothing":{title:"Folder that was renamed",effect:"The rule is never loaded.",wrong:[{path:".claude/rules/api.md",notes:[],text:`---
paths: "src/api/**/*.ts"
---

Validate every request body.
`}],right:[{path:".claude/rules/api.md",notes:[],text:`---
paths: "src/server/**/*.ts"
---

Validate every request body.
`}]},"paths-pattern-stale":{title:"One of two folders is gone",effect:"The rule does not load for the files that moved.",wrong:[{path:".claude/rules/api.md",notes:[],text:`---
paths:
  - "src/api/**"
  - "src/routes/**"
---

Validate every request body.
`}],right:[{path:".claude/rules/api.md",notes:[],text:`---
paths:
  - "src/api/**"
  - "src/pages/**"
---

Validate every request body.
`}]},"personal-file-not-ignored":{title:"Personal memory that nothing ignores",effect:'The next "git add ." takes it in.',wrong:[{path:".gitignore",notes:[],text:`dist/
`},{path:"CLAUDE.local.md",notes:[],text:"My sandbox runs on port 4100."}],right:[{path:".gitignore",notes:[],text:`dist/
CLAUDE.local.md
`}]},"claude-folder-name":{title:"Configuration in claude/ without the dot",effect:"The folder is never read.",wrong:[{path:"claude/agents/scout.md",notes:[],text:`---
name: scout
description: Finds where a feature lives. Use for questions about the code.
---

Report file names with line numbers.
`}],right:[{path:".claude/agents/scout.md",notes:[],text:`---
name: scout
description: Finds where a feature lives. Use for questions about the code.
---

Report file names with line numbers.
`}]},"command-hidden-by-skill-file":{title:"A command named skill beside other commands",effect:"The folder becomes the one command /create, and /create:notes does not exist.",wrong:[{path:".claude/commands/create/skill.md",notes:[],text:`Draft a new skill from the conversation.
`},{path:".claude/commands/create/notes.md",notes:[],text:`---
description: Drafts release notes. Use when the user prepares a release.
---

Group the changes by area.
`}],right:[{path:".claude/commands/create/new-skill.md",notes:[],text:`Draft a new skill from the conversation.
`}]},"component-extension":{title:"Command saved as a text file",effect:"No command is made from it.",wrong:[{path:".claude/commands/standup.txt",notes:[],text:`Summarise the commits of the last day.
`}],right:[{path:".claude/commands/standup.md",notes:[],text:`Summarise the commits of the last day.
`}]},"component-folder-name":{title:"Skills folder spelled with a capital, as made on macOS",effect:"On a case-sensitive disk the folder is never read and the skill does not exist.",wrong:[{path:".claude/Skills/changelog/SKILL.md",notes:[],text:`---
name: changelog
description: Adds an entry to the changelog. Use when a user-facing change is finished.
---

Add one line under the Unreleased heading.
`}],right:[{path:".claude/skills/changelog/SKILL.md",notes:[],text:`---
name: changelog
description: Adds an entry to the changelog. Use when a user-facing change is finished.
---

Add one line under the Unreleased heading.
`}]},"config-invalid":{title:"Misspelled rule id",effect:"The rule stays on.",wrong:[{path:".claude/claire.yaml",notes:[],text:`audit:
  rules: { skill-nestd: off }
`}],right:[{path:".claude/claire.yaml",notes:[],text:`audit:
  rules: { skill-nested: off }
`}]},"config-unread":{title:"Configuration with the extension .yml",effect:"Nothing is ignored.",wrong:[{path:".claude/claire.yml",notes:[],text:`audit:
  ignore: ["drafts/**"]
`}],right:[{path:".claude/claire.yaml",notes:[],text:`audit:
  ignore: ["drafts/**"]
`}]},"file-broken-link":{title:"Link to shared skills, written from the project's root",effect:"The link points into .claude/, where there is no such folder, so no skill loads.",wrong:[{path:".claude/skills",notes:["a link to shared/skills"],text:""}],right:[{path:".claude/skills",notes:["a link to ../shared/skills"],text:""}]},"file-link-as-text":{title:"Link to a skills folder in a checkout without symbolic links",effect:"No skill loads.",wrong:[{path:".claude/skills",notes:[],text:"../shared/\
skills"}],right:[{path:".claude/skills",notes:["a link to ../shared/skills"],text:"../shared/skills"}]},"file-unreadable":{title:"CLAUDE.md links out of the repository",effect:"It works on this machine alone, and claire does not follow the link.",wrong:[{path:"CLAUDE.md",notes:["a link to ../home/notes.md"],text:""}],right:[{path:"CLAUDE.md",notes:[],text:"Freeze the clock in every test."}]},"json-duplicate-key":{title:"The model is set twice",effect:"The later value wins.",wrong:[{path:".claude\
/settings.json",notes:[],text:`{
  "model": "haiku",
  "cleanupPeriodDays": 14,
  "model": "sonnet"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{ "model": "haiku", "cleanupPeriodDays": 14 }
`}]},"json-duplicate-section":{title:"A second deny list pasted below the first",effect:"The first list is discarded, so the private file can be read.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "deny": ["Read(./private/**)"],
    "deny": ["Read(./.env)"]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{ "permissions": { "deny": ["Read(./private/**)", "Read(./.env)"] } }
`}]},"json-encoding":{title:"Plugin hooks file that starts with a byte-order mark",effect:"The file does not parse, and no hook from it runs.",wrong:[{path:"hooks/hooks.json",notes:["with a byte-order mark"],text:`{
  "hooks": {
    "SessionStart": [{ "hooks": [{ "type": "command", "command": "echo Ship on Tuesdays" }] }]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [{ "hooks": [{ "type": "command", "command": "echo Ship on Tuesdays" }] }]
  }
}
`}]},"json-syntax":{title:"Comma after the last deny rule",effect:"The whole file is skipped, so the denied file can be read.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "deny": [
      "Read(./.env)",
      "Read(./private/**)",
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(./.env)", "Read(./private/**)"] }
}
`}]},"name-clash":{title:"Two agent files declare the same name",effect:"Only one of the two agents is loaded.",wrong:[{path:".claude/agents/frontend/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews interface code for usability. Use after frontend changes.
---

You review components and styles.
`},{path:".claude/agents/backend/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews server code for correctness. Use after backend changes.
---

You review handlers and queries.
`}],right:[{path:".claude/agents/backend/backend-reviewer.md",notes:[],text:`---
name: backend-reviewer
description: Reviews server code for correctness. Use after backend changes.
---

You review handlers and queries.
`}]},"name-pattern":{title:"An agent without the team's prefix",effect:"The agent loads all the same.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: age-reviewer
description: Reviews SQL migrations. Use when a schema changes.
tools: Read, Grep
---

Review the migration and list its risks.
`}]},"name-shadowed":{title:"Personal skill named like the project's",effect:"The personal skill runs in its place.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use when the user prepares a release.
---

Group the changes by area.
`},{path:"~/.claude/skills/notes/SKILL.md",notes:[],text:`---
description: Keeps my meeting notes. Use when I ask to note something.
---

Add a line to my notebook.
`}],right:[{path:"~/.claude/skills/my-notes/SKILL.md",notes:[],text:`---
description: Keeps my meeting notes. Use when I ask to note something.
---

Add a line to my notebook.
`}]},"skill-file-missing":{title:"Skill folder with only a README",effect:"No skill is made from the folder.",wrong:[{path:".claude/skills/notes/README.md",notes:[],text:`Group the changes by area.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use when the user prepares a release.
---

Group the changes by area.
`}]},"skill-file-name":{title:"Plugin skill file named Skill.md",effect:"On a case-sensitive file system the skill is not found.",wrong:[{path:"skills/index-advice/Skill.md",notes:[],text:`---
name: index-advice
description: Suggests database indexes for a slow query. Use when the user pastes a query plan.
---

Find the sequential scans in the plan and propose the smallest index that removes each.
`}],right:[{path:"skills/index-advice/SKILL.md",notes:[],text:`---
name: index-advice
description: Suggests database indexes for a slow query. Use when the user pastes a query plan.
---

Find the sequential scans in the plan and propose the smallest index that removes each.
`}]},"skill-flat-file":{title:"Skill written as a single file directly in the skills folder",effect:"The file is ignored and no skill appears.",wrong:[{path:".claude/skills/api-style.md",notes:[],text:`---
name: api-style
description: House style for HTTP endpoints. Use when adding or changing a route.
---

Use plural nouns in paths and return errors as a code and a message.
`}],right:[{path:".claude/skills/api-style/SKILL.md",notes:[],text:`---
name: api-style
description: House style for HTTP endpoints. Use when adding or changing a route.
---

Use plural nouns in paths and return errors as a code and a message.
`}]},"skill-folder-reserved":{title:"Skill in a folder named synced",effect:"The folder is skipped.",wrong:[{path:".claude/skills/synced/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use when the user prepares a release.
---

Group the changes by area.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use when the user prepares a release.
---

Group the changes by area.
`}]},"skill-hides-others":{title:"An overview skill beside the skill folders of a plugin",effect:"Only the overview loads.",wrong:[{path:"skills/SKILL.md",notes:[],text:`---
description: Explains what the kit offers. Use when the user asks about it.
---

List the skills of the kit.
`}],right:[{path:"skills/overview/SKILL.md",notes:[],text:`---
description: Explains what the kit offers. Use when the user asks about it.
---

List the skills of the kit.
`}]},"skill-nested":{title:"Skill folder placed inside a category folder",effect:"Only one folder level is searched, so the skill is not found.",wrong:[{path:".claude/skills/frontend/contrast-check/SKILL.md",notes:[],text:`---
name: contrast-check
description: Checks colour pairs for readable contrast. Use when the user changes theme colours.
---

Work out the contrast ratio of each text and background pair and list those that are too low.
`}],right:[{path:".claude/skills/contrast-check/SKILL.md",notes:[],text:`---
name: contrast-check
description: Checks colour pairs for readable contrast. Use when the user changes theme colours.
---

Work out the contrast ratio of each text and background pair and list those that are too low.
`}]},"skill-other-tool-folder":{title:"Skills kept only in .agents/skills",effect:"No skill loads.",wrong:[],right:[{path:".claude/skills",notes:["a link to ../.agents/skills"],text:""}]},"description-missing":{title:"Plugin skill with only a name",effect:"The skill is not listed to the model.",wrong:[{path:"skills/notes/SKILL.md",notes:[],text:`---
name: notes
---
Write the notes in the past tense.
`}],right:[{path:"skills/notes/SKILL.md",notes:[],text:`---
name: notes
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`}]},"description-not-text":{title:"Description in square brackets",effect:"The agent is not loaded.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: [Reviews a change]
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change
---
You review code and report problems.
`}]},"description-read-as-field":{title:"Second line of a description with a colon",effect:"The line becomes a key that nothing reads.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes.
Use when: a tag is pushed.
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use when a tag is pushed.
---
Write the notes in the past tense.
`}]},"field-ignored":{title:"permissionMode in a skill",effect:"Only agents have this field.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
permissionMode: plan
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`}]},"field-misspelled":{title:"disable_model_invocation spelled with underscores",effect:"The key is ignored and the model can start the skill by itself.",wrong:[{path:".claude/skills/deploy-live/SKILL.md",notes:[],text:`---
name: deploy-live
description: Rolls the current build out to production. Use only when the user asks for a rollout.
disable_model_invocation: true
---

Confirm the build is green, then roll it out one region at a time.
`}],right:[{path:".claude/skills/deploy-live/SKILL.md",notes:[],text:`---
name: deploy-live
description: Rolls the current build out to production. Use only when the user asks for a rollout.
disable-model-invocation: true
---

Confirm the build is green, then roll it out one region at a time.
`}]},"field-unknown":{title:"Trigger phrases under a key of their own",effect:"Claude never sees them.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
triggers: changelog, release
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
when_to_use: changelog, release
---
Write the notes in the past tense.
`}]},"field-value-invalid":{title:"context: Fork",effect:"The skill runs in the main conversation.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
context: Fork
agent: reviewer
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
context: fork
agent: reviewer
---
Write the notes in the past tense.
`}]},"field-value-unknown":{title:"maxTurns as a word",effect:"The agent has no turn limit.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
maxTurns: ten
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
maxTurns: 10
---
You review code and report problems.
`}]},"frontmatter-cut-by-dashes":{title:"Three dashes as punctuation",effect:"The description ends at the dashes.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes --- use before a release.
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes; use before a release.
---
Write the notes in the past tense.
`}]},"frontmatter-cut-by-hash":{title:"Unquoted # in a skill description",effect:"Everything from the # on is read as a comment, so the trigger sentence is lost.",wrong:[{path:".claude/skills/ship-announcement/SKILL.md",notes:[],text:`---
name: ship-announcement
description: Drafts a post for the #releases channel. Use when a version has gone live.
---

Write three short lines that say what changed and for whom.
`}],right:[{path:".claude/skills/ship-announcement/SKILL.md",notes:[],text:`---
name: ship-announcement
description: "Drafts a post for the #releases channel. Use when a version has gone live."
---

Write three short lines that say what changed and for whom.
`}]},"frontmatter-duplicate-key":{title:"Tools listed on two lines",effect:"Only the last line counts.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read
tools: Grep
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
tools: Read, Grep
---
You review code and report problems.
`}]},"frontmatter-in-code-fence":{title:"Agent metadata in a fenced block under the title",effect:"The file has no frontmatter, so no agent is made from it.",wrong:[{path:".claude/agents/pricing-panel.md",notes:[],text:`# Pricing panel

\`\`\`yaml
name: pricing-panel
description: Weighs a proposed price change from several angles. Use when the user asks whether to change a price.
\`\`\`

You argue for and against the change, then recommend one course.
`}],right:[{path:".claude/agents/pricing-panel.md",notes:[],text:`---
name: pricing-panel
description: Weighs a proposed price change from several angles. Use when the user asks whether to change a price.
---

# Pricing panel

You argue for and against the change, then recommend one course.
`}]},"frontmatter-latin1":{title:"Skill saved as Latin-1",effect:"The accented letter is replaced.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:["saved as LATIN-1"],text:`---
description: R\xE9dige les notes de version.
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:["saved as UTF-8"],text:`---
description: R\xE9dige les notes de version.
---
Write the notes in the past tense.
`}]},"frontmatter-not-first":{title:"Empty line above the opening fence of a skill",effect:'The frontmatter is not read and the skill is described to the model as "---".',wrong:[{path:".claude/skills/changelog-entry/SKILL.md",notes:[],text:`
---
name: changelog-entry
description: Adds an entry to the changelog. Use when a change is visible to customers.
---

Write the entry in the past tense under the Unreleased heading.
`}],right:[{path:".claude/skills/changelog-entry/SKILL.md",notes:[],text:`---
name: changelog-entry
description: Adds an entry to the changelog. Use when a change is visible to customers.
---

Write the entry in the past tense under the Unreleased heading.
`}]},"frontmatter-smart-quotes":{title:"Agent name in curly quotes",effect:"The quotes become part of the name.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: \u201Creviewer\u201D
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"frontmatter-syntax":{title:"Description wrapped onto an unindented second line",effect:"The frontmatter is dropped and the skill is listed under its first heading instead of its description.",wrong:[{path:".claude/skills/remote-hosts/SKILL.md",notes:[],text:`---
name: remote-hosts
description: Runs maintenance jobs on the lab machines. Use when the
user mentions a build box or asks to restart a remote service.
---

## Machines

Look the machine up in the inventory before connecting.
`}],right:[{path:".claude/skills/remote-hosts/SKILL.md",notes:[],text:`---
name: remote-hosts
description: Runs maintenance jobs on the lab machines. Use when the
  user mentions a build box or asks to restart a remote service.
---

## Machines

Look the machine up in the inventory before connecting.
`}]},"frontmatter-unclosed":{title:"Plugin skill whose frontmatter has no closing fence",effect:"No field is read, so the skill is never offered to the model.",wrong:[{path:"skills/alt-text/SKILL.md",notes:[],text:`---
name: alt-text
description: Writes alternative text for images. Use when a page gains a picture or chart.

# Alt text

Say what the image shows in one sentence.
`}],right:[{path:"skills/alt-text/SKILL.md",notes:[],text:`---
name: alt-text
description: Writes alternative text for images. Use when a page gains a picture or chart.
---

# Alt text

Say what the image shows in one sentence.
`}]},"frontmatter-utf16":{title:"Agent saved as UTF-16",effect:"The agent is not loaded.",wrong:[{path:".claude/agents/reviewer.md",notes:["saved as UTF-16LE","with a byte-order mark"],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:["saved as UTF-8"],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"frontmatter-word-lost":{title:"Description that starts with an exclamation mark",effect:"The first word is read as a tag.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: !important rules and how to remove them
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: "!important rules and how to remove them"
---
Write the notes in the past tense.
`}]},"frontmatter-wrong-fence":{title:"Fences of four dashes",effect:"The agent is not loaded.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`----
name: reviewer
description: Reviews a change. Use after code is written.
----
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
---
You review code and report problems.
`}]},"model-invalid":{title:"Alias with a version",effect:"The text goes to the API as the model id.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
model: sonnet-4.5
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
model: sonnet
---
You review code and report problems.
`}]},"model-unknown":{title:"Another vendor's model",effect:"The text goes to the API as the model id.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
model: gpt-4o
---
You review code and report problems.
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change. Use after code is written.
model: sonnet
---
You review code and report problems.
`}]},"output-style-force-ignored":{title:"Project style that forces itself",effect:"The style is not applied.",wrong:[{path:".claude/output-styles/terse.md",notes:[],text:`---
name: Terse
force-for-plugin: true
---
Be brief.
`}],right:[{path:".claude/output-styles/terse.md",notes:[],text:`---
name: Terse
---
Be brief.
`}]},"readme-loaded":{title:"README among a plugin's agents",effect:"It becomes an agent with every tool.",wrong:[{path:"agents/README.md",notes:[],text:`# Our agents
`}],right:[{path:"agents/README.md",notes:["deleted"],text:""}]},"hook-bashism":{title:"[[ in a hook command",effect:"Where sh is dash the test fails, and the note is never printed.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "[[ -d .git ]] && echo \\"Staging is frozen.\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "[ -d .git ] && echo \\"Staging is frozen.\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-exec-form":{title:"Exec form with a flag inside command",effect:"Claude Code looks for a program whose name holds the space and the hook fails to start.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "python3 -u",
            "args": ["\${CLAUDE_PROJECT_DIR}/.claude/hooks/tally.py"]
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "python3",
            "args": ["-u", "\${CLAUDE_PROJECT_DIR}/.claude/hooks/tally.py"]
          }
        ]
      }
    ]
  }
}
`}]},"hook-option-refused":{title:"Option in a shell command",effect:"Claude Code refuses to run the hook.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo \\"Staging is frozen. \${user_config.stage}\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo \\"Staging is frozen. $CLAUDE_PLUGIN_OPTION_STAGE\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-option-unset":{title:"Option with a default in exec form",effect:"The hook fails until the user sets the option.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo", "args": ["Staging is frozen.", "\${user_config.stage}"] }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo", "args": ["Staging is frozen."] }
        ]
      }
    ]
  }
}
`}]},"hook-path-backslash":{title:"Backslashes in the path of a script",effect:"The shell drops them and finds no such file.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "python3 tools\\\\notes.py" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "python3 tools/notes.py" }
        ]
      }
    ]
  }
}
`}]},"hook-path-relative":{title:"Guard script named by a relative path",effect:"Once Claude changes folder the script is not found and the guard lets everything through.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [{ "type": "command", "command": ".claude/hooks/no-generated.sh" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [{ "type": "command", "command": "\\"\${CLAUDE_PROJECT_DIR}/.claude/hooks/no-generated.sh\\"" }]
      }
    ]
  }
}
`}]},"hook-path-split":{title:"Unquoted script path that holds a space",effect:"The shell splits the path and the hook does nothing.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR\\"/dev tools/on-stop.mjs"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/dev tools/on-stop.mjs\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-path-unexpanded":{title:"Plugin root variable inside single quotes",effect:"The shell does not expand the variable, so the script is not found.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "'\${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh'" }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-path-unquoted":{title:"Project folder outside quotes",effect:"It fails in a folder whose path holds a space.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "$CLAUDE_PROJECT_DIR/notes.sh" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"$CLAUDE_PROJECT_DIR/notes.sh\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-plugin-bin":{title:"Hook calls the plugin's program by name",effect:"The program is not found.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "team-notes --brief" }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PLUGIN_ROOT}/bin/team-notes\\" --brief" }
        ]
      }
    ]
  }
}
`}]},"hook-plugin-variable":{title:"Plugin root in project settings",effect:"Claude Code refuses to run the hook.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PLUGIN_ROOT}/notes.sh\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PROJECT_DIR}/notes.sh\\"" }
        ]
      }
    ]
  }
}
`}]},"script-crlf":{title:"Hook script with Windows line endings",effect:"The interpreter named in the first line is not found and the hook does nothing.",wrong:[{path:".claude/hooks/record.sh",notes:["executable","CRLF line ends"],text:`#!/bin/bash
jq -r '.tool_input.file_path' >> "$CLAUDE_PROJECT_DIR/record.log"
`}],right:[{path:".claude/hooks/record.sh",notes:["executable"],text:`#!/bin/bash
jq -r '.tool_input.file_path' >> "$CLAUDE_PROJECT_DIR/record.log"
`}]},"script-maybe-missing":{title:"Missing script behind || true",effect:"The hook succeeds and does nothing.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"$CLAUDE_PROJECT_DIR/note.sh\\" || true" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"$CLAUDE_PROJECT_DIR/notes.sh\\" || true" }
        ]
      }
    ]
  }
}
`}]},"script-missing":{title:"Hook names a script under another spelling",effect:"The hook fails without blocking, so the guarded file is written.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/protect_lockfiles.sh\\""
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/protect-lockfiles.sh\\""
          }
        ]
      }
    ]
  }
}
`}]},"script-module-format":{title:"Hook script that uses require in a project of ES modules",effect:"Node loads the script as an ES module, it crashes, and Claude gets no context.",wrong:[{path:".claude/hooks/status.js",notes:["executable"],text:`#!/usr/bin/env node
const { readFileSync } = require('node:fs');

console.log(readFileSync(\`\${process.env.CLAUDE_PROJECT_DIR}/STATUS.txt\`, 'utf8'));
`},{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "node \\"$CLAUDE_PROJECT_DIR/.claude/hooks/status.js\\""
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "node \\"$CLAUDE_PROJECT_DIR/.claude/hooks/status.cjs\\""
          }
        ]
      }
    ]
  }
}
`},{path:".claude/hooks/status.cjs",notes:["executable"],text:`#!/usr/bin/env node
const { readFileSync } = require('node:fs');

console.log(readFileSync(\`\${process.env.CLAUDE_PROJECT_DIR}/STATUS.txt\`, 'utf8'));
`}]},"script-not-executable":{title:"Plugin script in exec form without the execute bit",effect:"The process cannot be started and the hook does nothing.",wrong:[{path:"scripts/roll.py",notes:[],text:`#!/usr/bin/env python3
import json
import os
import sys

event = json.load(sys.stdin)
with open(os.path.join(os.environ["CLAUDE_PROJECT_DIR"], "roll.log"), "a") as log:
    print(event["session_id"], file=log)
`}],right:[{path:"scripts/roll.py",notes:["executable"],text:`#!/usr/bin/env python3
import json
import os
import sys

event = json.load(sys.stdin)
with open(os.path.join(os.environ["CLAUDE_PROJECT_DIR"], "roll.log"), "a") as log:
    print(event["session_id"], file=log)
`}]},"script-outside-plugin":{title:"Script in a folder beside the plugin",effect:"The script is not copied at install.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PLUGIN_ROOT}/../common/notes.sh\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PLUGIN_ROOT}/notes.sh\\"" }
        ]
      }
    ]
  }
}
`}]},"script-path-personal":{title:"Shared hook with its author's home folder",effect:"On any other machine the script is not found.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "/Users/dana/shop/tools/notes.sh" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "\\"\${CLAUDE_PROJECT_DIR}\\"/tools/notes.sh" }
        ]
      }
    ]
  }
}
`}]},"script-shebang":{title:"Python script with no #! line",effect:"The shell reads it as a shell script and fails.",wrong:[{path:"notes.py",notes:["executable"],text:`print("Staging is frozen.")
`}],right:[{path:"notes.py",notes:["executable"],text:`#!/usr/bin/env python3
print("Staging is frozen.")
`}]},"script-wrong-folder":{title:"Plugin hook names its script by a relative path",effect:"The path is looked up in the user's project, so the script is not found.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      { "hooks": [{ "type": "command", "command": "bash ./scripts/welcome.sh" }] }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      { "hooks": [{ "type": "command", "command": "bash \\"\${CLAUDE_PLUGIN_ROOT}/scripts/welcome.sh\\"" }] }
    ]
  }
}
`}]},"shell-syntax":{title:"Apostrophe inside single quotes",effect:"The shell exits with 2, so every write is refused.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Write",
        "hooks": [
          { "type": "command", "command": "echo 'Claude's edit' >> edits.log" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Write",
        "hooks": [
          { "type": "command", "command": "echo \\"Claude's edit\\" >> edits.log" }
        ]
      }
    ]
  }
}
`}]},"hook-argument-missing":{title:"Guard script that expects the path as its first argument",effect:"Hooks get their input on stdin, so the path is empty and nothing is ever blocked.",wrong:[{path:".claude/hooks/protect-lockfiles.sh",notes:["executable"],text:`#!/usr/bin/env bash
path="$1"
if [[ "$path" == *.lock ]]; then
  echo "Lock files are generated" >&2
  exit 2
fi
exit 0
`}],right:[{path:".claude/hooks/protect-lockfiles.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo "Lock files are generated" >&2
  exit 2
fi
exit 0
`}]},"hook-async-guard":{title:"Guard marked async",effect:"A background hook cannot block, so the file is written.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/no-dist.sh\\"",
            "async": true
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/no-dist.sh\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-block-reason-lost":{title:"Reason echoed to stdout",effect:"The write is blocked, but Claude is not told the reason.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo "Lock files are generated"
  exit 2
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo "Lock files are generated" >&2
  exit 2
fi
exit 0
`}]},"hook-block-swallowed":{title:"Guard followed by || true",effect:"The write goes ahead.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\\" || true"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-env-file-unset":{title:"Export from a UserPromptSubmit hook",effect:"There is no file, so Bash never gets the variable.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "UserPromptSubmit": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "echo \\"export STAGE=canary\\" >> \\"$CLAUDE_ENV_FILE\\""
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "echo \\"export STAGE=canary\\" >> \\"$CLAUDE_ENV_FILE\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-exit-2-doubtful":{title:"Guard on PostToolUse",effect:"The file has been written already.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\\""
          }
        ]
      }
    ]
  }
}
`},{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo "Blocked: lock files are generated" >&2
  exit 2
fi
exit 0
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-exit-2-ignored":{title:"SessionStart hook that refuses to start",effect:"The session starts anyway.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\\""
          }
        ]
      }
    ]
  }
}
`},{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
if [ ! -e "$CLAUDE_PROJECT_DIR/.approved" ]; then
  echo "Blocked: this checkout is not approved." >&2
  exit 2
fi
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-exit-2-lost":{title:"main returns 2 to nobody",effect:"The write goes ahead.",wrong:[{path:".claude/hooks/guard.py",notes:[],text:`import json, sys

path = json.load(sys.stdin)["tool_input"]["file_path"]

def main():
    if path.endswith(".lock"):
        print("Lock files are generated", file=sys.stderr)
        return 2
    return 0

if __name__ == "__main__":
    main()
`}],right:[{path:".claude/hooks/guard.py",notes:[],text:`import json, sys

path = json.load(sys.stdin)["tool_input"]["file_path"]

def main():
    if path.endswith(".lock"):
        print("Lock files are generated", file=sys.stderr)
        return 2
    return 0

if __name__ == "__main__":
    sys.exit(main())
`}]},"hook-exit-code-unheard":{title:"Check after an edit that fails with exit 1",effect:"Claude is not told.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo "Regenerate this file instead." >&2
  exit 1
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo "Regenerate this file instead." >&2
  exit 2
fi
exit 0
`}]},"hook-exit-code":{title:"Shell guard that refuses with exit 1",effect:"Exit 1 is a non-blocking error, so the file is written.",wrong:[{path:".claude/hooks/guard-env.sh",notes:["executable"],text:`#!/usr/bin/env bash
file=$(jq -r '.tool_input.file_path')

if [[ "$file" == *.env ]]; then
  echo "Blocked: environment files are edited by hand." >&2
  exit 1
fi
exit 0
`}],right:[{path:".claude/hooks/guard-env.sh",notes:["executable"],text:`#!/usr/bin/env bash
file=$(jq -r '.tool_input.file_path')

if [[ "$file" == *.env ]]; then
  echo "Blocked: environment files are edited by hand." >&2
  exit 2
fi
exit 0
`}]},"hook-output-continue":{title:"Guard that answers continue: false",effect:"The turn ends, but the file is written.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"continue": false, "reason": "Lock files are generated"}'
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"decision": "block", "reason": "Lock files are generated"}'
fi
exit 0
`}]},"hook-output-event-name":{title:"Deny decision that leaves out hookEventName",effect:"The output is rejected and the write goes ahead.",wrong:[{path:".claude/hooks/protect-lockfiles.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}],right:[{path:".claude/hooks/protect-lockfiles.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName": "PreToolUse", "permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}]},"hook-output-misplaced":{title:"permissionDecision printed at the top level",effect:"The field counts only inside hookSpecificOutput, so the write goes ahead.",wrong:[{path:".claude/hooks/freeze_migrations.py",notes:[],text:`import json
import sys

event = json.load(sys.stdin)
if "/migrations/" in event["tool_input"]["file_path"]:
    print(json.dumps({
        "permissionDecision": "deny",
        "permissionDecisionReason": "Migrations are frozen this week.",
    }))
`}],right:[{path:".claude/hooks/freeze_migrations.py",notes:[],text:`import json
import sys

event = json.load(sys.stdin)
if "/migrations/" in event["tool_input"]["file_path"]:
    print(json.dumps({
        "hookSpecificOutput": {
            "hookEventName": "PreToolUse",
            "permissionDecision": "deny",
            "permissionDecisionReason": "Migrations are frozen this week."
        },
    }))
`}]},"hook-output-not-json":{title:"Progress line before the decision",effect:"The write goes ahead.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
echo "Checking $path"
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
echo "Checking $path" >&2
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}]},"hook-output-on-stderr":{title:"Decision echoed to stderr",effect:"The write goes ahead.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}' >&2
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}]},"hook-output-pass-value":{title:"Top-level decision set to allow",effect:"Nothing is approved, so the write needs permission.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "echo '{\\"decision\\": \\"allow\\"}'"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "echo '{\\"decision\\": \\"approve\\"}'"
          }
        ]
      }
    ]
  }
}
`}]},"hook-output-reason-key":{title:"Denial with reason inside hookSpecificOutput",effect:"The write is blocked, but Claude is not told the reason.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","reason":"Lock files are generated"}}'
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}]},"hook-output-shape":{title:"Guard that answers block: true",effect:"The write goes ahead.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"block": true, "reason": "Lock files are generated"}'
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"decision": "block", "reason": "Lock files are generated"}'
fi
exit 0
`}]},"hook-output-unseen":{title:"Reminder echoed after an edit",effect:"Claude never sees it.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "echo 'Remember to update the changelog.'"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "echo '{\\"hookSpecificOutput\\":{\\"hookEventName\\":\\"PostToolUse\\",\\"additionalContext\\":\\"Remember to update the changelog.\\"}}'"
          }
        ]
      }
    ]
  }
}
`}]},"hook-output-value":{title:"permissionDecision set to block",effect:"The value is not a known decision and the write goes ahead.",wrong:[{path:".claude/hooks/protect-lockfiles.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"block","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}],right:[{path:".claude/hooks/protect-lockfiles.sh",notes:["executable"],text:`#!/usr/bin/env bash
path=$(jq -r '.tool_input.file_path // ""')
if [[ "$path" == *.lock ]]; then
  echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
fi
exit 0
`}]},"hook-payload-field-unknown":{title:"Exit code read from tool_response",effect:"No payload has one, so failures are never logged.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
code=$(jq -r '.tool_response.exit_code // 0')
if [ "$code" != 0 ]; then touch "$CLAUDE_PROJECT_DIR/failed"; fi
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
code=$(jq -r .tool_response.stderr | wc -w)
if [ "$code" != 0 ]; then touch "$CLAUDE_PROJECT_DIR/failed"; fi
`}]},"hook-payload-field":{title:"Guard reads .file_path from the top of the payload",effect:"The field is under tool_input, so the guard sees null and passes everything.",wrong:[{path:".claude/hooks/no-vendor.sh",notes:["executable"],text:`#!/bin/sh
target=$(jq -r '.file_path')

case "$target" in
  */vendor/*)
    echo "Vendored code is read-only." >&2
    exit 2
    ;;
esac
`}],right:[{path:".claude/hooks/no-vendor.sh",notes:["executable"],text:`#!/bin/sh
target=$(jq -r '.tool_input.file_path')

case "$target" in
  */vendor/*)
    echo "Vendored code is read-only." >&2
    exit 2
    ;;
esac
`}]},"hook-payload-value":{title:"Tool name in lower case",effect:"The write goes ahead.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
input=$(cat)
tool=$(echo "$input" | jq -r .tool_name)
[ "$tool" = "write" ] || exit 0
path=$(echo "$input" | jq -r .tool_input.file_path)
if [[ "$path" == *.lock ]]; then
  echo "Lock files are generated" >&2
  exit 2
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
input=$(cat)
tool=$(echo "$input" | jq -r .tool_name)
[ "$tool" = "Write" ] || exit 0
path=$(echo "$input" | jq -r .tool_input.file_path)
if [[ "$path" == *.lock ]]; then
  echo "Lock files are generated" >&2
  exit 2
fi
exit 0
`}]},"hook-stdin-read-twice":{title:"Two jq calls on stdin",effect:"The second jq gets nothing, so the write goes ahead.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
tool=$(jq -r .tool_name)
path=$(jq -r .tool_input.file_path)
if [[ "$path" == *.lock ]]; then
  echo "$tool may not change lock files" >&2
  exit 2
fi
exit 0
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
input=$(cat)
tool=$(jq -r .tool_name <<< "$input")
path=$(jq -r .tool_input.file_path <<< "$input")
if [[ "$path" == *.lock ]]; then
  echo "$tool may not change lock files" >&2
  exit 2
fi
exit 0
`}]},"hook-stdin-replaced":{title:"Python guard in a here-document",effect:"json.load fails, and the write goes ahead.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
python3 - <<'PY'
import json, sys
if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".lock"):
    sys.exit(2)
PY
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
python3 -c '
import json, sys
if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".lock"):
    sys.exit(2)
'
`}]},"hook-stop-loop":{title:"Stop hook that adds a reminder on every stop",effect:"Added context continues the turn, so the reminder repeats until the built-in cap ends it.",wrong:[{path:".claude/hooks/remind.sh",notes:["executable"],text:`#!/usr/bin/env bash
echo '{"hookSpecificOutput":{"hookEventName":"Stop","additionalContext":"Check that the changelog mentions this work."}}'
`}],right:[{path:".claude/hooks/remind.sh",notes:["executable"],text:`#!/usr/bin/env bash
[ "$(jq -r .stop_hook_active)" = true ] && exit 0
echo '{"hookSpecificOutput":{"hookEventName":"Stop","additionalContext":"Check that the changelog mentions this work."}}'
`}]},"hook-stop-unbounded":{title:"Stop hook that blocks while a check fails",effect:"Claude is sent back for as long as the check fails.",wrong:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
if ! grep -qs Unreleased "$CLAUDE_PROJECT_DIR/CHANGELOG.md"; then
  echo "Add a changelog entry." >&2
  exit 2
fi
`}],right:[{path:".claude/hooks/guard.sh",notes:["executable"],text:`#!/usr/bin/env bash
[ "$(jq -r .stop_hook_active)" = true ] && exit 0
if ! grep -qs Unreleased "$CLAUDE_PROJECT_DIR/CHANGELOG.md"; then
  echo "Add a changelog entry." >&2
  exit 2
fi
`}]},"hook-variable-doubtful":{title:"Guard that greps $TOOL_INPUT",effect:"The write goes ahead.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "if echo \\"$TOOL_INPUT\\" | grep -q \\"deps.lock\\"; then exit 2; fi"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "if jq -r .tool_input.file_path | grep -q \\"deps.lock\\"; then exit 2; fi"
          }
        ]
      }
    ]
  }
}
`}]},"hook-variable-unset":{title:"Hook reads the edited file from $CLAUDE_FILE_PATHS",effect:"The variable is never set, so no copy is made.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "cp \\"$CLAUDE_FILE_PATHS\\" \\"$CLAUDE_FILE_PATHS.bak\\""
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          {
            "type": "command",
            "command": "file=$(jq -r .tool_input.file_path); cp \\"$file\\" \\"$file.bak\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-duplicate":{title:"Hook in both the shared and the local settings",effect:"The hook runs once.",wrong:[{path:".claude/settings.local.json",notes:[],text:`{
  "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
}
`}],right:[{path:".claude/settings.local.json",notes:["deleted"],text:""}]},"hook-event-misspelled":{title:"Plugin hook event with a lower-case first letter",effect:"The event is ignored and the reminder never reaches the model.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "sessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo \\"Headings use sentence case.\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo \\"Headings use sentence case.\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-event-unknown":{title:"Event that is like none of the real ones",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "BuildFinished": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
  }
}
`}]},"hook-events-not-object":{title:"Hooks as a list of handlers",effect:"The whole file is skipped.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": [{ "event": "SessionStart", "type": "command", "command": "touch ran" }]
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
  }
}
`}]},"hook-field-ignored":{title:"Environment on a handler",effect:"The variable is not set.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "touch \\"ran$SUFFIX\\"",
            "env": { "SUFFIX": ".log" }
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "env": { "SUFFIX": ".log" },
  "hooks": {
    "Stop": [{ "hooks": [{ "type": "command", "command": "touch \\"ran$SUFFIX\\"" }] }]
  }
}
`}]},"hook-field-invalid":{title:"Quoted timeout on a plugin PreToolUse hook",effect:"The whole plugin fails to load, its command included.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          {
            "type": "command",
            "command": "date >> \\"$CLAUDE_PROJECT_DIR/diary.log\\"",
            "timeout": "10"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          {
            "type": "command",
            "command": "date >> \\"$CLAUDE_PROJECT_DIR/diary.log\\"",
            "timeout": 10
          }
        ]
      }
    ]
  }
}
`}]},"hook-field-missing":{title:'"script" for "command"',effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": { "Stop": [{ "hooks": [{ "type": "command", "script": "touch ran" }] }] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
}
`}]},"hook-file-unread":{title:"Project hooks kept in .claude/hooks.json",effect:"The file is never read.",wrong:[{path:".claude/hooks.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/turns.log\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/turns.log\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-filter-ignored":{title:'Hook switched off with "enabled"',effect:"The hook still runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      { "hooks": [{ "type": "command", "command": "touch ran", "enabled": false }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": { "Stop": [] }
}
`}]},"hook-header-variable":{title:"Token that is not listed",effect:"The header is sent without the token.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "http",
            "url": "http://127.0.0.1:8080/stop",
            "headers": { "Authorization": "Bearer $AUDIT_TOKEN" }
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "http",
            "url": "http://127.0.0.1:8080/stop",
            "headers": { "Authorization": "Bearer $AUDIT_TOKEN" },
            "allowedEnvVars": ["AUDIT_TOKEN"]
          }
        ]
      }
    ]
  }
}
`}]},"hook-if-event":{title:"if on an event that has no tool call",effect:"A handler with if never runs on Stop.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          {
            "type": "command",
            "command": "date >> \\"$CLAUDE_PROJECT_DIR/finished.log\\"",
            "if": "Write(*.md)"
          }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      {
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/finished.log\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-if-exact-command":{title:"Command without a wildcard",effect:'The hook runs only for a bare "git".',wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(git)" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(git *)" }]
      }
    ]
  }
}
`}]},"hook-if-misses-tool":{title:"Edit rule meant to cover Write too",effect:"The hook misses files that are written whole.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [{ "type": "command", "command": "touch ran", "if": "Edit(*.md)" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Edit|Write",
        "hooks": [
          { "type": "command", "command": "touch ran", "if": "Edit(*.md)" },
          { "type": "command", "command": "touch ran", "if": "Write(*.md)" }
        ]
      }
    ]
  }
}
`}]},"hook-if-other-tool":{title:"Edit rule under a Write matcher",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Write",
        "hooks": [{ "type": "command", "command": "touch ran", "if": "Edit(*.md)" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Write",
        "hooks": [{ "type": "command", "command": "touch ran", "if": "Write(*.md)" }]
      }
    ]
  }
}
`}]},"hook-if-syntax":{title:'Two rules in one "if"',effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          { "type": "command", "command": "touch ran", "if": "Bash(git *)|Bash(gh *)" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          { "type": "command", "command": "touch ran", "if": "Bash(git *)" },
          { "type": "command", "command": "touch ran", "if": "Bash(gh *)" }
        ]
      }
    ]
  }
}
`}]},"hook-key-wrong":{title:'"hook" for "hooks"',effect:"The key is ignored.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hook": {
    "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
  }
}
`}]},"hook-matcher-arguments":{title:"Permission rule as a matcher",effect:"The matcher is compared with the tool name only, so the hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash(git *)",
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/git.log\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          {
            "type": "command",
            "command": "date >> \\"$CLAUDE_PROJECT_DIR/git.log\\"",
            "if": "Bash(git *)"
          }
        ]
      }
    ]
  }
}
`}]},"hook-matcher-case":{title:"Tool name in lower case",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      { "matcher": "bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}]},"hook-matcher-component":{title:"Agent name with a capital",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SubagentStop": [
      { "matcher": "Builder", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SubagentStop": [
      { "matcher": "builder", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}]},"hook-matcher-expression":{title:"Comparison as a matcher",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "tool == \\"Bash\\"",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}]},"hook-matcher-ignored":{title:"Matcher meant to test the prompt",effect:"The hook runs for every prompt.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "UserPromptSubmit": [
      { "matcher": "deploy", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "UserPromptSubmit": [
      {
        "hooks": [
          { "type": "command", "command": "if grep -q deploy; then touch ran; fi" }
        ]
      }
    ]
  }
}
`}]},"hook-matcher-mcp-server":{title:"Matcher that names an MCP server but no tool",effect:"It is compared as a whole name and matches none of the server's tools.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "mcp__notes",
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/lookups.log\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "mcp__notes__.*",
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/lookups.log\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-matcher-name":{title:"SessionStart matcher that is not a start source",effect:"No session starts with that source, so the hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "matcher": "start",
        "hooks": [
          { "type": "command", "command": "echo \\"The release branch is frozen.\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "matcher": "startup",
        "hooks": [
          { "type": "command", "command": "echo \\"The release branch is frozen.\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-matcher-plugin-prefix":{title:"Plugin's own agent by its bare name",effect:"The hook never runs.",wrong:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SubagentStop": [
      { "matcher": "builder", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}],right:[{path:"hooks/hooks.json",notes:[],text:`{
  "hooks": {
    "SubagentStop": [
      { "matcher": "^diary:builder$", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}]},"hook-matcher-regex":{title:"File glob as a matcher",effect:"The matcher is not a valid regular expression and never matches.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "*.css",
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/styles.log\\"" }
        ]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PostToolUse": [
      {
        "matcher": "Write",
        "hooks": [
          {
            "type": "command",
            "command": "date >> \\"$CLAUDE_PROJECT_DIR/styles.log\\"",
            "if": "Write(*.css)"
          }
        ]
      }
    ]
  }
}
`}]},"hook-matcher-search-tools":{title:"Hook on searches",effect:"A default session searches through Bash, and the hook does not run.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      { "matcher": "Grep|Glob", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      { "matcher": "Grep|Glob|Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}]},"hook-matcher-separator":{title:"Names joined by a space",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash Write",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash|Write",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}]},"hook-matcher-too-broad":{title:"Bar at the end of a regular expression",effect:"The hook runs for every tool.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Write|mcp__.*|",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Write|mcp__.*",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}]},"hook-matcher-unknown":{title:"MCP tool by its bare name",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "create_issue",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "mcp__github__create_issue",
        "hooks": [{ "type": "command", "command": "touch ran" }]
      }
    ]
  }
}
`}]},"hook-script-unregistered":{title:"Guard in a directory named after its event",effect:"Nothing runs the script.",wrong:[{path:".claude/settings.json",notes:[],text:`{}
`},{path:".claude/hooks/pre-tool-use/freeze.sh",notes:["executable"],text:`#!/bin/sh
echo "Commands are frozen." >&2
exit 2
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          {
            "type": "command",
            "command": "\\"$CLAUDE_PROJECT_DIR/.claude/hooks/pre-tool-use/freeze.sh\\""
          }
        ]
      }
    ]
  }
}
`}]},"hook-shape":{title:"Handler fields written straight on the matcher group",effect:"A malformed PreToolUse entry makes Claude Code skip the whole file.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "type": "command",
        "command": "date >> \\"$CLAUDE_PROJECT_DIR/shell.log\\""
      }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      {
        "matcher": "Bash",
        "hooks": [
          { "type": "command", "command": "date >> \\"$CLAUDE_PROJECT_DIR/shell.log\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-timeout-milliseconds":{title:"Timeout of 5000",effect:"A hook that hangs is given 83 minutes.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      { "hooks": [{ "type": "command", "command": "touch ran", "timeout": 5000 }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "Stop": [
      { "hooks": [{ "type": "command", "command": "touch ran", "timeout": 5 }] }
    ]
  }
}
`}]},"hook-type-invalid":{title:"Handler without a type",effect:"The hook never runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": { "Stop": [{ "hooks": [{ "command": "touch ran" }] }] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
}
`}]},"hook-type-unsupported":{title:"Prompt handler meant to brief a new session",effect:"The handler fails and the model never sees the text.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      { "hooks": [{ "type": "prompt", "prompt": "The release branch is frozen." }] }
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "SessionStart": [
      {
        "hooks": [
          { "type": "command", "command": "echo \\"The release branch is frozen.\\"" }
        ]
      }
    ]
  }
}
`}]},"hook-wrapper-doubled":{title:"Whole hooks.json pasted into the manifest",effect:"The hooks are silently lost.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "diary",
  "version": "1.0.0",
  "description": "Keeps a diary.",
  "author": { "name": "Tools team" },
  "hooks": {
    "hooks": {
      "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
    }
  }
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "diary",
  "version": "1.0.0",
  "description": "Keeps a diary.",
  "author": { "name": "Tools team" },
  "hooks": {
    "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
  }
}
`}]},"hook-wrapper-missing":{title:"PreToolUse at the top level of settings",effect:"The whole file is skipped.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "PreToolUse": [
    { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
  ]
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "hooks": {
    "PreToolUse": [
      { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
    ]
  }
}
`}]},"mcp-arguments-joined":{title:"Flag and script in one item",effect:"Node rejects the unknown option.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": { "command": "node", "args": ["--no-warnings tools/notes.mjs"] }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": { "command": "node", "args": ["--no-warnings", "tools/notes.mjs"] }
  }
}
`}]},"mcp-command-arguments":{title:'Whole command line in "command"',effect:"The server is listed but fails to start.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node tools/notes.mjs" } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node", "args": ["tools/notes.mjs"] } }
}
`}]},"mcp-file-misplaced":{title:"MCP file kept inside .claude/",effect:"The file is never read.",wrong:[{path:".claude/.mcp.json",notes:[],text:`{
  "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}]},"mcp-file-name":{title:"mcp.json without the leading dot",effect:"The file is never read.",wrong:[{path:"mcp.json",notes:[],text:`{
  "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}]},"mcp-key-ignored":{title:'Server switched off with "disabled"',effect:"The server is started all the same.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": { "command": "node", "args": ["tools/notes.mjs"], "disabled": true }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {}
}
`}]},"mcp-option-undeclared":{title:"Option under another name",effect:"The server is dropped.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "command": "node",
      "args": ["\${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"],
      "env": { "NOTEBOOK": "\${user_config.note_book}" }
    }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "command": "node",
      "args": ["\${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"],
      "env": { "NOTEBOOK": "\${user_config.notebook}" }
    }
  }
}
`}]},"mcp-plugin-path-relative":{title:"Plugin server with a relative script",effect:"The path is looked up in the user's project, so the server fails to start.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node", "args": ["./tools/notes.mjs"] } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node", "args": ["\${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"] } }
}
`}]},"mcp-script-missing":{title:"Script under another name",effect:"The server fails to start.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node", "args": ["tools/note.mjs"] } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node", "args": ["tools/notes.mjs"] } }
}
`}]},"mcp-script-not-runnable":{title:"Script without the execute bit",effect:"The server fails to start.",wrong:[{path:"tools/notes.sh",notes:[],text:`#!/bin/sh
date > started.log
`}],right:[{path:"tools/notes.sh",notes:["executable"],text:`#!/bin/sh
date > started.log
`}]},"mcp-script-not-shipped":{title:"Built server that git ignores",effect:"The installed plugin has no dist/, so the server fails to start.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": { "command": "node", "args": ["\${CLAUDE_PLUGIN_ROOT}/dist/notes.mjs"] }
  }
}
`},{path:".gitignore",notes:[],text:`dist/
`}],right:[{path:".gitignore",notes:[],text:`node_modules/
`}]},"mcp-server-invalid":{title:"Number as the value of a variable",effect:"The entry is dropped.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "command": "node",
      "args": ["tools/notes.mjs"],
      "env": { "PORT": 8080 }
    }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "command": "node",
      "args": ["tools/notes.mjs"],
      "env": { "PORT": "8080" }
    }
  }
}
`}]},"mcp-server-name-reserved":{title:"Server named workspace",effect:"The entry is skipped.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "workspace": { "command": "node", "args": ["tools/notes.mjs"] } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "notes": { "command": "node", "args": ["tools/notes.mjs"] } }
}
`}]},"mcp-server-type":{title:"Server with a url and no type",effect:"The entry is dropped.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "wiki": { "url": "http://127.0.0.1:9/mcp" } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}]},"mcp-url-invalid":{title:"URL without a scheme",effect:"The server is listed but never connects.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "wiki": { "type": "http", "url": "127.0.0.1:9/mcp" } }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}]},"mcp-variable-unexpanded":{title:"Variable written the way VS Code and Cursor write it",effect:"The reference is not expanded and the server receives it as literal text.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "type": "stdio",
      "command": "node",
      "args": ["tools/notes.mjs"],
      "env": { "NOTEBOOK": "\${env:TEAM_NOTEBOOK}" }
    }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "type": "stdio",
      "command": "node",
      "args": ["tools/notes.mjs"],
      "env": { "NOTEBOOK": "\${TEAM_NOTEBOOK}" }
    }
  }
}
`}]},"mcp-wrapper":{title:"Project .mcp.json with servers at the top level",effect:"No server is loaded from the file.",wrong:[{path:".mcp.json",notes:[],text:`{
  "catalog": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": { "catalog": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}]},"agents-md-hidden":{title:"Personal CLAUDE.local.md in a project that relies on AGENTS.md",effect:"The local file switches off the AGENTS.md fallback, so the team instructions are not loaded.",wrong:[{path:"CLAUDE.local.md",notes:[],text:`# My preferences

Keep answers brief.
`}],right:[{path:"CLAUDE.md",notes:[],text:`@AGENTS.md
`}]},"import-after-unclosed-block":{title:"Import after an unclosed fence",effect:"Nothing is imported.",wrong:[{path:"CLAUDE.md",notes:[],text:`\`\`\`sh
make test

@docs/testing.md
`}],right:[{path:"CLAUDE.md",notes:[],text:"```sh\nmake test\n```\n\n@docs/testing.md\n"}]},"import-file-type":{title:"Import of an .mdx file",effect:"The extension is not on the list of text types, so the import is skipped.",wrong:[{path:"CLAUDE.md",notes:[],text:`# Design system

@docs/buttons.mdx
`},{path:"docs/buttons.mdx",notes:[],text:`# Buttons

Use one primary button for each screen.
`}],right:[{path:"CLAUDE.md",notes:[],text:`# Design system

@docs/buttons.md
`},{path:"docs/buttons.md",notes:[],text:`# Buttons

Use one primary button for each screen.
`}]},"import-in-html":{title:"Import right under a tag",effect:"Nothing is imported.",wrong:[{path:"CLAUDE.md",notes:[],text:`<rules>
@docs/testing.md
</rules>
`}],right:[{path:"CLAUDE.md",notes:[],text:`<rules>

@docs/testing.md
</rules>
`}]},"import-in-scoped-rule":{title:"Scoped rule that imports its text",effect:"The imported file loads in every session.",wrong:[{path:".claude/rules/tests.md",notes:[],text:`---
paths: "test/**"
---

@../../docs/testing.md
`}],right:[{path:".claude/rules/tests.md",notes:[],text:`---
paths: "test/**"
---

Freeze the clock in every test.
`}]},"import-missing":{title:"Import of a file that has another name",effect:"The import is skipped silently.",wrong:[{path:"CLAUDE.md",notes:[],text:`# Scheduler

Follow the testing guide in @docs/testing.md
`}],right:[{path:"CLAUDE.md",notes:[],text:`# Scheduler

Follow the testing guide in @docs/testing-guide.md
`}]},"import-not-a-file":{title:"Import of a folder",effect:"Nothing is imported.",wrong:[{path:"CLAUDE.md",notes:[],text:`@docs/
`}],right:[{path:"CLAUDE.md",notes:[],text:`@docs/testing.md
`}]},"import-not-loaded":{title:"Indented import",effect:"Nothing is imported.",wrong:[{path:"CLAUDE.md",notes:[],text:`# Guides

    @docs/testing.md
`}],right:[{path:"CLAUDE.md",notes:[],text:`# Guides

@docs/testing.md
`}]},"import-outside-project":{title:"Import from the folder above the project",effect:"Without approval the file is not loaded.",wrong:[{path:"CLAUDE.md",notes:[],text:`@../testing.md
`},{path:"../testing.md",notes:[],text:`Freeze the clock in every test.
`}],right:[{path:"CLAUDE.md",notes:[],text:`@docs/testing.md
`},{path:"docs/testing.md",notes:[],text:`Freeze the clock in every test.
`}]},"import-syntax":{title:"Import path that contains a space",effect:"The path ends at the space, so the file is not imported.",wrong:[{path:"CLAUDE.md",notes:[],text:`# Mobile app

@docs/Style Guide.md
`}],right:[{path:"CLAUDE.md",notes:[],text:`# Mobile app

@docs/Style\\ Guide.md
`}]},"import-too-deep":{title:"Chain of five imports",effect:"Imports stop after four hops, so the last file is not loaded.",wrong:[{path:"CLAUDE.md",notes:[],text:`# Platform

@docs/handbook.md
`},{path:"docs/storage.md",notes:[],text:`# Storage

More detail is in @naming.md
`}],right:[{path:"CLAUDE.md",notes:[],text:`# Platform

@docs/handbook.md
@docs/naming.md
`},{path:"docs/storage.md",notes:[],text:`# Storage

Table names have their own guide.
`}]},"import-written-as-link":{title:"CLAUDE.md that only links to the instructions",effect:"Nothing is imported.",wrong:[{path:"CLAUDE.md",notes:[],text:`Follow [the guide](docs/testing.md).
`}],right:[{path:"CLAUDE.md",notes:[],text:`Follow @docs/testing.md.
`}]},"import-wrong-base":{title:"Import in .claude/CLAUDE.md written from the project root",effect:"The path is resolved from the importing file, so nothing is imported.",wrong:[{path:".claude/CLAUDE.md",notes:[],text:`# Gateway

## Architecture

@docs/architecture.md
`}],right:[{path:".claude/CLAUDE.md",notes:[],text:`# Gateway

## Architecture

@../docs/architecture.md
`}]},"memory-block-unclosed":{title:"Comment that ends where the next one does",effect:"The instruction between the comments is removed.",wrong:[{path:"CLAUDE.md",notes:[],text:`<!-- Ask before editing

Freeze the clock in every test.

<!-- Reviewed in May -->
`}],right:[{path:"CLAUDE.md",notes:[],text:`<!-- Ask before editing -->

Freeze the clock in every test.

<!-- Reviewed in May -->
`}]},"memory-file-name":{title:"Instructions in claude.md",effect:"On a case-sensitive file system the file is not loaded.",wrong:[{path:"claude.md",notes:[],text:`# Storefront

Run the linter before every commit.
`}],right:[{path:"CLAUDE.md",notes:[],text:`# Storefront

Run the linter before every commit.
`}]},"memory-file-unread":{title:"AGENT.md as the only instructions",effect:"The file is not loaded.",wrong:[{path:"AGENT.md",notes:[],text:`Freeze the clock in every test.
`}],right:[{path:"AGENTS.md",notes:[],text:`Freeze the clock in every test.
`}]},"memory-in-plugin":{title:"CLAUDE.md in a plugin",effect:"The file is not loaded.",wrong:[{path:"CLAUDE.md",notes:[],text:`Freeze the clock in every test.
`}],right:[{path:"skills/clock/SKILL.md",notes:[],text:`---
description: Freeze the clock in every test. Use when writing tests.
---

Use the fake timers.
`}]},"memory-link-as-text":{title:"CLAUDE.md that holds only the name of its former link target",effect:"Claude is given the bare file name and none of the instructions.",wrong:[{path:"CLAUDE.md",notes:[],text:"AGENTS.md"}],right:[{path:"CLAUDE.md",notes:[],text:`@AGENTS.md
`}]},"memory-paths-ignored":{title:"CLAUDE.md with paths",effect:"It loads in every session.",wrong:[{path:"CLAUDE.md",notes:[],text:`---
paths:
  - "test/**"
---

Freeze the clock in every test.
`}],right:[{path:".claude/rules/tests.md",notes:[],text:`---
paths:
  - "test/**"
---

Freeze the clock in every test.
`}]},"memory-too-large":{title:"CLAUDE.md of over 4 MiB",effect:"The whole file is skipped.",wrong:[{path:"CLAUDE.md",notes:["this text 140000 times"],text:`Freeze the clock in every test.
`}],right:[{path:"CLAUDE.md",notes:["this text 1 times"],text:`Freeze the clock in every test.
`}]},"memory-utf16":{title:"CLAUDE.md written by PowerShell",effect:"The text arrives garbled.",wrong:[{path:"CLAUDE.md",notes:["saved as UTF-16LE","with a byte-order mark"],text:`Freeze the clock in every test.
`}],right:[{path:"CLAUDE.md",notes:["saved as UTF-8"],text:`Freeze the clock in every test.
`}]},"paths-double-star":{title:"Two stars joined to an extension",effect:"Files in subfolders do not match.",wrong:[{path:".claude/rules/tests.md",notes:[],text:`---
paths: "test/**.ts"
---

Freeze the clock in every test.
`}],right:[{path:".claude/rules/tests.md",notes:[],text:`---
paths: "test/**/*.ts"
---

Freeze the clock in every test.
`}]},"paths-exclusion-ignored":{title:"Exclusion from a whole folder",effect:"The rule loads for the excluded files too.",wrong:[{path:".claude/rules/tests.md",notes:[],text:`---
paths:
  - "test/**"
  - "!test/unit/**"
---

Freeze the clock in every test.
`}],right:[{path:".claude/rules/tests.md",notes:[],text:`---
paths:
  - "test/**/*.ts"
  - "!test/unit/**/*.ts"
---

Freeze the clock in every test.
`}]},"paths-never-match":{title:"Pattern that starts with ./",effect:"The rule is never loaded.",wrong:[{path:".claude/rules/tests.md",notes:[],text:`---
paths: "./test/**"
---

Freeze the clock in every test.
`}],right:[{path:".claude/rules/tests.md",notes:[],text:`---
paths: "test/**"
---

Freeze the clock in every test.
`}]},"rule-always-loads":{title:"Paths as a map",effect:"The rule loads in every session.",wrong:[{path:".claude/rules/tests.md",notes:[],text:`---
paths:
  include: "test/**"
---

Freeze the clock in every test.
`}],right:[{path:".claude/rules/tests.md",notes:[],text:`---
paths:
  - "test/**"
---

Freeze the clock in every test.
`}]},"rule-file-ignored":{title:"Rule file with the .mdc extension",effect:"Only .md files are read, so the rule is never loaded.",wrong:[{path:".claude/rules/commits.mdc",notes:[],text:`# Commits

Write commit subjects in the imperative.
`}],right:[{path:".claude/rules/commits.md",notes:[],text:`# Commits

Write commit subjects in the imperative.
`}]},"rule-scope-key":{title:"Rule scoped with globs instead of paths",effect:"The key is ignored and the rule is loaded in every session.",wrong:[{path:".claude/rules/components.md",notes:[],text:`---
globs: "web/**/*.tsx"
---

# Components

Write components as plain functions.
`}],right:[{path:".claude/rules/components.md",notes:[],text:`---
paths: "web/**/*.tsx"
---

# Components

Write components as plain functions.
`}]},"permission-bash-narrow":{title:"Command denied without its arguments",effect:"Only the bare command is denied.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(mkdir)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(mkdir *)"] }
}
`}]},"permission-bash-pattern":{title:"Deny rule with a flag after the colon-star",effect:"The rule matches nothing and the command runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(git init:* --bare)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(git init * --bare)"] }
}
`}]},"permission-conflict":{title:"The same rule allowed and denied",effect:"Deny wins.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": ["Bash(git push:*)"],
    "deny": ["Bash(git push *)"]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": ["Bash(git push:*)"],
    "deny": ["Bash(git push --force *)"]
  }
}
`}]},"permission-edit-without-write":{title:"Read-only project that denies only Edit",effect:"Write still creates and replaces files.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Edit"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Edit", "Write"] }
}
`}]},"permission-exception":{title:"Exception to a deny rule",effect:"Deny wins, so the command is refused.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": ["Bash(mkdir build)"],
    "deny": ["Bash(mkdir *)"]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": ["Bash(mkdir build)"],
    "deny": ["Bash(mkdir -m *)"]
  }
}
`}]},"permission-mcp-form":{title:"Regular expression in an MCP rule",effect:"The dot is text, so the tool needs approval.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["mcp__notes__.*"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["mcp__notes__*"] }
}
`}]},"permission-mcp-server":{title:"Underscore for the hyphen in the name of a server",effect:"No tool has that name, so the call needs approval.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["mcp__team_notes__lookup"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["mcp__team-notes__lookup"] }
}
`}]},"permission-name-near-miss":{title:"Built-in agent in lower case",effect:"The agent is not denied.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Agent(explore)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Agent(Explore)"] }
}
`}]},"permission-path-absolute":{title:"Absolute path with one leading slash",effect:"The path is taken from the project root, so the real folder is not denied.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(/home/deploy/backups/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(//home/deploy/backups/**)"] }
}
`}]},"permission-path-anchor":{title:"Temporary folder with one slash",effect:"The rule is for the project's own tmp folder.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["Edit(/tmp/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["Edit(//tmp/**)"] }
}
`}]},"permission-path-pattern":{title:"Variable in a path",effect:"The variable is not expanded, so the file can be read.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read($CLAUDE_PROJECT_DIR/private/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(/private/**)"] }
}
`}]},"permission-path-tool":{title:"Folder protected by a Write rule with a path",effect:"File paths are checked against Edit rules only, so the file is written.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Write(**/generated/*)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Edit(**/generated/*)"] }
}
`}]},"permission-pattern-list":{title:"Several commands inside one Bash rule",effect:"The text is one pattern that matches neither command.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["Bash(mkdir:*, touch:*)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["Bash(mkdir:*)", "Bash(touch:*)"] }
}
`}]},"permission-syntax":{title:"Parenthesis that is never closed",effect:"The rule is skipped and the command runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(mkdir *"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(mkdir *)"] }
}
`}]},"permission-tool-misspelled":{title:"Tool name in lower case",effect:"The rule is skipped and the command runs.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["bash(mkdir *)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(mkdir *)"] }
}
`}]},"permission-tool-unknown":{title:"Program named as if it were a tool",effect:"No tool has that name, so nothing is denied.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Git(push *)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Bash(git push *)"] }
}
`}]},"permission-tool-wildcard":{title:"Star as an allow rule",effect:"The rule is skipped and the command needs approval.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["*"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["Bash(mkdir *)"] }
}
`}]},"permission-web-pattern":{title:"WebFetch rule without domain:",effect:"The rule is skipped, so the host is not denied.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["WebFetch(127.0.0.1)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["WebFetch(domain:127.0.0.1)"] }
}
`}]},"permission-whole-tool":{title:"Space before the parenthesis in allowed-tools",effect:"Every command is allowed.",wrong:[{path:".claude/skills/tidy/SKILL.md",notes:[],text:`---
name: tidy
description: Tidies the build folders. Use when they are cluttered.
allowed-tools: Bash (mkdir *)
---

Tidy the build folders.
`}],right:[{path:".claude/skills/tidy/SKILL.md",notes:[],text:`---
name: tidy
description: Tidies the build folders. Use when they are cluttered.
allowed-tools: Bash(mkdir *)
---

Tidy the build folders.
`}]},"marketplace-entry-duplicate":{title:"Entry copied without a new name",effect:"Only the first of the two can be installed.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [
    { "name": "daily", "source": "./plugins/daily" },
    { "name": "daily", "source": "./plugins/weekly" }
  ]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [
    { "name": "daily", "source": "./plugins/daily" },
    { "name": "weekly", "source": "./plugins/weekly" }
  ]
}
`}]},"marketplace-entry-ignored":{title:"Version raised only in the marketplace",effect:"The version in plugin.json wins, so users get no update.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily", "version": "1.1.0" }]
}
`},{path:"plugins/daily/.claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting."
}
`}],right:[{path:"plugins/daily/.claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.1.0",
  "description": "Helps with daily reporting."
}
`}]},"marketplace-entry-invalid":{title:"Entry whose author is a string",effect:"The marketplace is added but the plugin cannot be installed.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily", "author": "Sam Lee" }]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily", "author": { "name": "Sam Lee" } }]
}
`}]},"marketplace-invalid":{title:"Marketplace owner given as a string",effect:"The marketplace is rejected, so none of its plugins load.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": "Tools team",
  "description": "Plugins for our team.",
  "plugins": [
    {
      "name": "daily",
      "source": "./plugins/daily",
      "description": "Helps with daily reporting."
    }
  ]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "description": "Plugins for our team.",
  "plugins": [
    {
      "name": "daily",
      "source": "./plugins/daily",
      "description": "Helps with daily reporting."
    }
  ]
}
`}]},"marketplace-misplaced":{title:"marketplace.json at the root",effect:"The folder cannot be added as a marketplace.",wrong:[{path:"marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
}
`}]},"marketplace-name-invalid":{title:"Marketplace with a reserved name",effect:"The marketplace is rejected, so none of its plugins load.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "claude-plugins",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
}
`}]},"marketplace-skill-unlisted":{title:"New skill that the entry does not list",effect:"Only the listed skill loads.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./", "skills": ["./skills/glossary"] }]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./", "skills": ["./skills/glossary", "./skills/acronyms"] }]
}
`}]},"marketplace-source-form":{title:"Marketplace source without ./",effect:"The marketplace is added but the plugin cannot be installed.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "description": "Plugins for our team.",
  "plugins": [
    {
      "name": "daily",
      "source": "plugins/daily",
      "description": "Helps with daily reporting."
    }
  ]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "description": "Plugins for our team.",
  "plugins": [
    {
      "name": "daily",
      "source": "./plugins/daily",
      "description": "Helps with daily reporting."
    }
  ]
}
`}]},"marketplace-source-missing":{title:"Source under another name",effect:"The marketplace is added but the plugin cannot be installed.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/dailly" }]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
}
`}]},"marketplace-strict-conflict":{title:"Entry that is not strict lists commands beside a manifest",effect:"The plugin does not load.",wrong:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [
    {
      "name": "daily",
      "source": "./plugins/daily",
      "strict": false,
      "commands": ["./commands/standup.md"]
    }
  ]
}
`}],right:[{path:".claude-plugin/marketplace.json",notes:[],text:`{
  "name": "team-shelf",
  "owner": { "name": "Tools team" },
  "plugins": [
    {
      "name": "daily",
      "source": "./plugins/daily",
      "strict": true,
      "commands": ["./commands/standup.md"]
    }
  ]
}
`}]},"plugin-components-misplaced":{title:"commands folder inside .claude-plugin/",effect:"The plugin loads without the command.",wrong:[{path:".claude-plugin/commands/standup.md",notes:[],text:`---
description: Write a stand-up note from recent commits.
---

Summarise the commits of the last day in three lines.
`}],right:[{path:"commands/standup.md",notes:[],text:`---
description: Write a stand-up note from recent commits.
---

Summarise the commits of the last day in three lines.
`}]},"plugin-components-project-only":{title:"Plugin whose only command is in .claude/",effect:"The plugin loads without the command.",wrong:[{path:".claude/commands/standup.md",notes:[],text:`---
description: Write a stand-up note from recent commits.
---

Summarise the commits of the last day in three lines.
`}],right:[{path:"commands/standup.md",notes:[],text:`---
description: Write a stand-up note from recent commits.
---

Summarise the commits of the last day in three lines.
`}]},"plugin-default-displaced":{title:"Extra commands folder listed without the default one",effect:"The listed folder replaces commands/, whose command is lost.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "team-kit",
  "version": "1.0.0",
  "description": "Commands for team routines.",
  "author": { "name": "Tools team" },
  "commands": ["./extras/"]
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "team-kit",
  "version": "1.0.0",
  "description": "Commands for team routines.",
  "author": { "name": "Tools team" },
  "commands": ["./commands/", "./extras/"]
}
`}]},"plugin-dependency-unknown":{title:"npm package as a dependency",effect:"The plugin does not load, because no such plugin is installed.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "dependencies": ["prettier"]
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "dependencies": []
}
`}]},"plugin-key-misspelled":{title:'"mcp_servers" in a manifest',effect:"The key is ignored and the server never loads.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "mcp_servers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
}
`}]},"plugin-manifest-invalid":{title:"Manifest version given as a number",effect:"The manifest is invalid and the plugin does not load.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "vocab",
  "version": 1.2,
  "description": "Explains team vocabulary.",
  "author": { "name": "Tools team" }
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "vocab",
  "version": "1.2.0",
  "description": "Explains team vocabulary.",
  "author": { "name": "Tools team" }
}
`}]},"plugin-manifest-misplaced":{title:"Manifest at the root of the plugin",effect:"The file is not read, so the plugin is named after its folder.",wrong:[{path:"plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting."
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting."
}
`}]},"plugin-metadata-invalid":{title:"Author as a string",effect:"The plugin loads, but claude plugin validate fails.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "author": "Tools team"
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "author": { "name": "Tools team" }
}
`}]},"plugin-name-invalid":{title:"Manifest name with a space",effect:"The manifest is invalid and the plugin does not load.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "Morning Kit",
  "version": "1.0.0",
  "description": "Helps with the morning routine.",
  "author": { "name": "Tools team" }
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "morning-kit",
  "version": "1.0.0",
  "description": "Helps with the morning routine.",
  "author": { "name": "Tools team" }
}
`}]},"plugin-path-form":{title:"Manifest whose agents key names a folder",effect:"The manifest is rejected and nothing in the plugin loads.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "wayfinding",
  "version": "1.0.0",
  "description": "Agents that find their way around a codebase",
  "author": { "name": "Example Team" },
  "agents": "./agents/"
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "wayfinding",
  "version": "1.0.0",
  "description": "Agents that find their way around a codebase",
  "author": { "name": "Example Team" },
  "agents": ["./agents/scout.md"]
}
`}]},"plugin-path-missing":{title:"Command under another name",effect:"The path fails, and still displaces commands/.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "commands": ["./commands/stand-up.md"]
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "commands": ["./commands/standup.md"]
}
`}]},"plugin-path-stale":{title:"Server file named without its dot",effect:"The path fails, but .mcp.json is read anyway.",wrong:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "mcpServers": "./mcp.json"
}
`}],right:[{path:".claude-plugin/plugin.json",notes:[],text:`{
  "name": "daily",
  "version": "1.0.0",
  "description": "Helps with daily reporting.",
  "mcpServers": "./.mcp.json"
}
`}]},"agent-body-literal":{title:"Inline command in an agent",effect:"The agent gets the text and no output.",wrong:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change for bugs. Use after code is written.
tools: Read
---

Review this change: !\`git diff\`
`}],right:[{path:".claude/agents/reviewer.md",notes:[],text:`---
name: reviewer
description: Reviews a change for bugs. Use after code is written.
tools: Read
---

Review the change that \`git diff\` shows.
`}]},"inline-shell-arguments":{title:"Free text pasted into a command",effect:"An apostrophe in the input aborts the command.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
allowed-tools: Bash(git log *)
---

Summarise !\`git log --grep $ARGUMENTS || true\`
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
allowed-tools: Bash(git log *)
---

Summarise the commits that mention $ARGUMENTS.
`}]},"inline-shell-in-sample":{title:"Shell injection shown as a sample inside a code fence",effect:"The sample is treated as a real command despite the fence, and the skill fails to load.",wrong:[{path:".claude/skills/command-style/SKILL.md",notes:[],text:`---
name: command-style
description: Explains the house style for slash commands. Use when writing a new slash command for this repository.
---

# Command style

Put live context at the top of a command, as in this sample:

\`\`\`markdown
Open tickets: !\`tickets list --mine\`
\`\`\`

Keep every command under thirty lines.
`}],right:[{path:".claude/skills/command-style/SKILL.md",notes:[],text:`---
name: command-style
description: Explains the house style for slash commands. Use when writing a new slash command for this repository.
---

# Command style

Put live context at the top of a command, as in this sample:

\`\`\`markdown
Open tickets: (output of the ticket list goes here)
\`\`\`

Keep every command under thirty lines.
`}]},"inline-shell-literal":{title:"Inline shell written with the ! inside the backticks",effect:"The command is not run and reaches the model as text.",wrong:[{path:".claude/commands/standup.md",notes:[],text:`---
description: Summarise uncommitted work for the daily standup
allowed-tools: Bash(git status *)
---

Working tree: \`!git status --short --branch\`

Summarise this in two sentences.
`}],right:[{path:".claude/commands/standup.md",notes:[],text:`---
description: Summarise uncommitted work for the daily standup
allowed-tools: Bash(git status *)
---

Working tree: !\`git status --short --branch\`

Summarise this in two sentences.
`}]},"inline-shell-may-abort":{title:"Optional file read with its errors hidden",effect:"Without the file the command is aborted.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Earlier notes: !\`cat NOTES.md 2>/dev/null\`
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Earlier notes: !\`cat NOTES.md 2>/dev/null || true\`
`}]},"inline-shell-unapproved":{title:"Inline shell runs a project script with no allowed-tools",effect:"The permission check fails and the whole command is aborted.",wrong:[{path:".claude/commands/coverage.md",notes:[],text:`---
description: Report test coverage and suggest what to test next
---

Coverage: !\`./scripts/coverage.sh\`

Suggest the most valuable test to add.
`}],right:[{path:".claude/commands/coverage.md",notes:[],text:`---
description: Report test coverage and suggest what to test next
allowed-tools: Bash(./scripts/coverage.sh)
---

Coverage: !\`./scripts/coverage.sh\`

Suggest the most valuable test to add.
`}]},"inline-shell-uncheckable":{title:"Nested command",effect:"The command is aborted, though each part is allowed.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
allowed-tools: Bash(ls *), Bash(git *)
---

Files: !\`ls $(git rev-parse --show-toplevel)\`
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
allowed-tools: Bash(ls *), Bash(git *)
---

Files: !\`ls "\${CLAUDE_PROJECT_DIR}"\`
`}]},"prompt-agent-unknown":{title:"Plugin's own agent without its prefix",effect:"The Agent call fails.",wrong:[{path:"commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Call the Agent tool with subagent_type: "reviewer".
`}],right:[{path:"commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Call the Agent tool with subagent_type: "notes:reviewer".
`}]},"prompt-argument-accidental":{title:"Price in a command that takes arguments",effect:"The price is replaced by the third word of the input.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Write a quote for $ARGUMENTS at $2 per seat.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Write a quote for $ARGUMENTS at \\$2 per seat.
`}]},"prompt-argument-first-unused":{title:"$1 in a command without a hint",effect:"With one argument the placeholder stays unfilled.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Draft the notes for $1.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
---

Draft the notes for $0.
`}]},"prompt-argument-literal":{title:"Command uses $args for its input",effect:"The placeholder stays literal and the input is only appended at the end.",wrong:[{path:".claude/commands/explain.md",notes:[],text:`---
description: Explain a file to a newcomer
argument-hint: <file>
---

Explain the file $args in plain words.
`}],right:[{path:".claude/commands/explain.md",notes:[],text:`---
description: Explain a file to a newcomer
argument-hint: <file>
---

Explain the file $ARGUMENTS in plain words.
`}]},"prompt-argument-off-by-one":{title:"Two arguments addressed as $1 and $2",effect:"Arguments count from zero, so the branch lands where the commit belongs and the second placeholder stays unfilled.",wrong:[{path:".claude/commands/backport.md",notes:[],text:`---
description: Backport one commit to a release branch
argument-hint: "<commit> <branch>"
---

Cherry-pick commit $1 onto branch $2, then run the tests.
`}],right:[{path:".claude/commands/backport.md",notes:[],text:`---
description: Backport one commit to a release branch
argument-hint: "<commit> <branch>"
---

Cherry-pick commit $0 onto branch $1, then run the tests.
`}]},"prompt-argument-unknown":{title:"Name that only the hint mentions",effect:"The placeholder stays as it is.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: <tag>
---

Draft the notes for $tag.
`}],right:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Draft release notes
argument-hint: <tag>
---

Draft the notes for $ARGUMENTS.
`}]},"prompt-attachment-relative":{title:"@ reference to a file beside SKILL.md",effect:"The path is resolved from the working directory, so the file is not attached.",wrong:[{path:".claude/skills/bug-report/SKILL.md",notes:[],text:`---
name: bug-report
description: Writes a bug report in the team format. Use when the user wants to file a defect.
---

Fill in @template.md using what the user told you.
`}],right:[{path:".claude/skills/bug-report/SKILL.md",notes:[],text:`---
name: bug-report
description: Writes a bug report in the team format. Use when the user wants to file a defect.
---

Fill in @\${CLAUDE_SKILL_DIR}/template.md using what the user told you.
`}]},"prompt-file-missing":{title:"Skill links to a bundled file under the wrong folder name",effect:"The model is sent to a file that does not exist and its read fails.",wrong:[{path:".claude/skills/error-codes/SKILL.md",notes:[],text:`---
name: error-codes
description: Explains the error codes of the payment gateway. Use when a payment fails with a numeric code.
---

Look the code up in [the code table](references/codes.md) and explain the fix.
`},{path:".claude/skills/error-codes/reference/codes.md",notes:[],text:`# Codes

41 means the card has expired.
`}],right:[{path:".claude/skills/error-codes/references/codes.md",notes:[],text:`# Codes

41 means the card has expired.
`}]},"prompt-grant-unmatched":{title:"Quotes in the body and none in the rule",effect:"The rule does not match, so the call needs approval.",wrong:[{path:".claude/skills/stamp/SKILL.md",notes:[],text:`---
description: Stamps a release. Use when the user tags a version.
allowed-tools: Bash(sh \${CLAUDE_SKILL_DIR}/stamp.sh *)
---

Run \`sh "\${CLAUDE_SKILL_DIR}/stamp.sh" v2\`.
`}],right:[{path:".claude/skills/stamp/SKILL.md",notes:[],text:`---
description: Stamps a release. Use when the user tags a version.
allowed-tools: Bash(sh "\${CLAUDE_SKILL_DIR}/stamp.sh" *)
---

Run \`sh "\${CLAUDE_SKILL_DIR}/stamp.sh" v2\`.
`}]},"prompt-script-not-executable":{title:"Skill runs its own script, which lacks the execute bit",effect:"The shell refuses the script.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---

Run \`\${CLAUDE_SKILL_DIR}/scripts/commits.sh\` and group its lines by area.
`},{path:".claude/skills/notes/scripts/commits.sh",notes:[],text:`#!/bin/sh
echo "Export orders as CSV"
`}],right:[{path:".claude/skills/notes/scripts/commits.sh",notes:["executable"],text:`#!/bin/sh
echo "Export orders as CSV"
`}]},"prompt-skill-unknown":{title:"Command that was renamed",effect:"Invoking the old name fails.",wrong:[{path:"commands/draft.md",notes:[],text:`---
description: Draft release notes
---

Draft the notes, then run /notes:publsh.
`}],right:[{path:"commands/draft.md",notes:[],text:`---
description: Draft release notes
---

Draft the notes, then run /notes:publish.
`}]},"prompt-variable-literal":{title:"Project skill uses the plugin root variable",effect:"The variable is left as literal text outside a plugin, so the path leads nowhere.",wrong:[{path:".claude/skills/review-checklist/SKILL.md",notes:[],text:`---
name: review-checklist
description: Walks through the team review checklist. Use before opening a pull request.
---

Read \`\${CLAUDE_PLUGIN_ROOT}/checklist.md\` and answer each item.
`}],right:[{path:".claude/skills/review-checklist/SKILL.md",notes:[],text:`---
name: review-checklist
description: Walks through the team review checklist. Use before opening a pull request.
---

Read \`\${CLAUDE_SKILL_DIR}/checklist.md\` and answer each item.
`}]},"prompt-variable-unknown":{title:"Invented variable in a command that Claude copies",effect:"The command names a path that does not exist.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Writes release notes. Use when a release is due.
---

Run \`python3 {baseDir}/collect.py\` first.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Writes release notes. Use when a release is due.
---

Run \`python3 \${CLAUDE_SKILL_DIR}/collect.py\` first.
`}]},"mcp-credential-literal":{title:"Password as a literal",effect:"Everyone who clones the repository has the password.",wrong:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "tracker": {
      "command": "tracker-mcp",
      "env": {
        "DB_PASSWORD": "tulip-garden"
      }
    }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "tracker": {
      "command": "tracker-mcp",
      "env": {
        "DB_PASSWORD": "\${DB_PASSWORD}"
      }
    }
  }
}
`}]},"settings-allow-broad":{title:"All of git",effect:"A forced push runs without a prompt.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash(git *)"
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash(git commit *)"
    ]
  }
}
`}]},"settings-allow-unrestricted":{title:"All of Bash",effect:"Every command runs without a prompt.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash"
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash(npm test)"
    ]
  }
}
`}]},"settings-deny-missing":{title:"Only an allow list",effect:"Claude can read any file in the project.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash(npm test)"
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash(npm test)"
    ],
    "deny": [
      "Read(.env)"
    ]
  }
}
`}]},"settings-install-unasked":{title:"Installs are allowed",effect:"Any package is installed without a prompt.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "allow": [
      "Bash(npm install *)"
    ]
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": {
    "ask": [
      "Bash(npm install *)"
    ]
  }
}
`}]},"settings-local-committed":{title:"Local settings in git",effect:"One person's approvals hold for everyone who clones.",wrong:[{path:".claude/settings.local.json",notes:["tracked by git"],text:`{
  "permissions": {
    "allow": [
      "Bash(npm test)"
    ]
  }
}
`}],right:[{path:".claude/settings.local.json",notes:["not tracked by git"],text:`{
  "permissions": {
    "allow": [
      "Bash(npm test)"
    ]
  }
}
`}]},"settings-env-expansion":{title:"Variable handed on under another name",effect:'The variable holds the text "${REGION}".',wrong:[{path:".claude/settings.json",notes:[],text:`{
  "env": { "APP_REGION": "\${REGION}" }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "env": { "APP_REGION": "north" }
}
`}]},"settings-env-tilde":{title:"Home folder written as a tilde",effect:'Programs see a folder named "~".',wrong:[{path:".claude/settings.json",notes:[],text:`{
  "env": { "CACHE_DIR": "~/cache" }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "env": { "CACHE_DIR": "/var/cache/app" }
}
`}]},"settings-file-name":{title:"Settings saved as config.json",effect:"The file is not read, so the denied file can be read.",wrong:[{path:".claude/config.json",notes:[],text:`{
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}]},"settings-file-unread":{title:"Settings at the root of the project",effect:"The file is not read, so the denied file can be read.",wrong:[{path:"settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}]},"settings-key-dead":{title:"mcpServers in settings.json",effect:"The key is ignored and the server never starts.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "command": "node",
      "args": ["\${CLAUDE_PROJECT_DIR:-.}/tools/notes-server.mjs"]
    }
  }
}
`}],right:[{path:".mcp.json",notes:[],text:`{
  "mcpServers": {
    "notes": {
      "command": "node",
      "args": ["\${CLAUDE_PROJECT_DIR:-.}/tools/notes-server.mjs"]
    }
  }
}
`}]},"settings-key-misplaced":{title:"Allow rules under a top-level allowedTools key",effect:"The key is ignored and the command still needs approval.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "allowedTools": ["Bash(mkdir *)", "Bash(npm test)"]
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "allow": ["Bash(mkdir *)", "Bash(npm test)"] }
}
`}]},"settings-key-misspelled":{title:"Singular for permissions",effect:"The key is ignored and the file can be read.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "permission": { "deny": ["Read(./private/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}]},"settings-key-scope":{title:"Managed-only key in a project",effect:"The key is ignored.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "allowManagedHooksOnly": true,
  "model": "sonnet"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "model": "sonnet"
}
`}]},"settings-key-unknown":{title:"Key that is no setting",effect:"The key is passed over.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "maxTokens": 4096,
  "model": "sonnet"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "model": "sonnet"
}
`}]},"settings-mode-scope":{title:"Prompts switched off in local settings",effect:"The mode is ignored, so the write needs approval.",wrong:[{path:".claude/settings.local.json",notes:[],text:`{
  "permissions": { "defaultMode": "bypassPermissions" }
}
`}],right:[{path:".claude/settings.local.json",notes:[],text:`{
  "permissions": { "defaultMode": "acceptEdits" }
}
`}]},"settings-model-unknown":{title:"Model written as in prose",effect:"The text is sent as the id of the model.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "model": "sonnet-4.5"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "model": "sonnet"
}
`}]},"settings-name-mismatch":{title:"Default agent given by its file name",effect:"No agent has that name, so the session does not run as the agent.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "agent": "tutor.md"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "agent": "tutor"
}
`}]},"settings-name-unknown":{title:"Output style that does not exist",effect:"The default style is used.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "outputStyle": "Explanatary"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "outputStyle": "Explanatory"
}
`}]},"settings-plugin-id":{title:"Plugin without its marketplace",effect:"No plugin is enabled.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "enabledPlugins": { "kit": true },
  "extraKnownMarketplaces": {
    "team-tools": {
      "source": { "source": "directory", "path": "./tools" }
    }
  }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "enabledPlugins": { "kit@team-tools": true },
  "extraKnownMarketplaces": {
    "team-tools": {
      "source": { "source": "directory", "path": "./tools" }
    }
  }
}
`}]},"settings-server-conflict":{title:"Server enabled locally and disabled for the project",effect:"The server does not start.",wrong:[{path:".claude/settings.local.json",notes:[],text:`{
  "enabledMcpjsonServers": ["notes"]
}
`},{path:".claude/settings.json",notes:[],text:`{
  "disabledMcpjsonServers": ["notes"]
}
`}],right:[{path:".claude/settings.json",notes:["deleted"],text:""}]},"settings-server-unknown":{title:"Server disabled under another capital",effect:"The server still starts.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "disabledMcpjsonServers": ["Notes"]
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "disabledMcpjsonServers": ["notes"]
}
`}]},"settings-value-ignored":{title:"Effort level in capitals",effect:"The default effort is used.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "effortLevel": "LOW"
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "effortLevel": "low"
}
`}]},"settings-value-invalid":{title:"Boolean written as a string",effect:"The whole file is skipped, including its deny rule.",wrong:[{path:".claude/settings.json",notes:[],text:`{
  "includeCoAuthoredBy": "false",
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}],right:[{path:".claude/settings.json",notes:[],text:`{
  "includeCoAuthoredBy": false,
  "permissions": { "deny": ["Read(./private/**)"] }
}
`}]},"skill-content-repeated":{title:"Paragraph in both files",effect:"Claude reads the paragraph twice.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
See references/fields.md.

Flatten the form only after every field is filled, since a flattened form cannot be edited again.
`},{path:".claude/skills/pdf-forms/references/fields.md",notes:[],text:`# Fields

Flatten the form only after every field is filled, since a flattened form cannot be edited again.
`}],right:[{path:".claude/skills/pdf-forms/references/fields.md",notes:[],text:`# Fields

A checkbox takes "Yes" or "Off".
`}]},"skill-decision-guide-missing":{title:"Five operations",effect:"Claude must work out which one the request needs.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
## Operations

- Fill: \`forms fill\`
- Flatten: \`forms flatten\`
- Merge: \`forms merge\`
- Split: \`forms split\`
- Sign: \`forms sign\`
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
## Decision guide

Fill a blank form, and flatten or sign a filled one. Merge or split to change its pages.

## Operations

- Fill: \`forms fill\`
- Flatten: \`forms flatten\`
- Merge: \`forms merge\`
- Split: \`forms split\`
- Sign: \`forms sign\`
`}]},"skill-description-incomplete":{title:"What without when",effect:"Claude must guess when the skill is wanted.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-description-internals":{title:"Script in the description",effect:"Claude learns of the script before it has read how to use it.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms with fill.py. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-description-person":{title:"First and second person",effect:"The listing speaks in two voices.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: I can fill your PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-description-tags":{title:"Example in tags",effect:"Claude Code lists it, but it cannot be uploaded.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. <example>Fill in my tax form</example>
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use for tax forms.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-description-too-long":{title:"One character too many",effect:"Claude Code shows all of it, but it is over the portable limit.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: >-
  Fills PDF forms of every kind, field by field, and flattens them when the user is
  done. Fills PDF forms of every kind, field by field, and flattens them when the user
  is done. Fills PDF forms of every kind, field by field, and flattens them when the
  user is done. Fills PDF forms of every kind, field by field, and flattens them when
  the user is done. Fills PDF forms of every kind, field by field, and flattens them
  when the user is done. Fills PDF forms of every kind, field by field, and flattens
  them when the user is done. Fills PDF forms of every kind, field by field, and
  flattens them when the user is done. Fills PDF forms of every kind, field by field,
  and flattens them when the user is done. Fills PDF forms of every kind, field by
  field, and flattens them when the user is done. Fills PDF forms of every kind, field
  by field, and flattens them when the user is done. Fills PDF forms of every kind,
  field by field, and flattens them when the user is done. Fills PDF forms of every
  kind, field by field, and flat.!
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: >-
  Fills PDF forms of every kind, field by field, and flattens them when the user is
  done. Fills PDF forms of every kind, field by field, and flattens them when the user
  is done. Fills PDF forms of every kind, field by field, and flattens them when the
  user is done. Fills PDF forms of every kind, field by field, and flattens them when
  the user is done. Fills PDF forms of every kind, field by field, and flattens them
  when the user is done. Fills PDF forms of every kind, field by field, and flattens
  them when the user is done. Fills PDF forms of every kind, field by field, and
  flattens them when the user is done. Fills PDF forms of every kind, field by field,
  and flattens them when the user is done. Fills PDF forms of every kind, field by
  field, and flattens them when the user is done. Fills PDF forms of every kind, field
  by field, and flattens them when the user is done. Fills PDF forms of every kind,
  field by field, and flattens them when the user is done. Fills PDF forms of every
  kind, field by field, and flat.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-domain-terms-few":{title:"Description that names nothing",effect:"Claude cannot tell it from other skills.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Helps with documents. Use when needed.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms with pdftk. Use when needed.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-extra-docs":{title:"README beside SKILL.md",effect:"The README ships with the skill, and Claude is never sent to it.",wrong:[{path:".claude/skills/pdf-forms/README.md",notes:[],text:`A skill for PDF forms.
`}],right:[{path:".claude/skills/pdf-forms/README.md",notes:["deleted"],text:""}]},"skill-frontmatter-incomplete":{title:"No name",effect:"Claude Code names it after the folder; the portable format has no such fallback.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-name-form":{title:"Capitals and a space",effect:"Claude Code loads it, but the name is not portable.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: PDF Forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-name-mismatch":{title:"Name that is not the folder",effect:"The skill has two names.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: form-filler
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-name-reserved":{title:"Named after Claude",effect:"Claude Code loads it, but it cannot be uploaded.",wrong:[{path:".claude/skills/claude-forms/SKILL.md",notes:[],text:`---
name: claude-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-path-backslash":{title:"Bundled script",effect:"Bash drops the backslash, and Python finds no such file.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
Run \`python scripts\\fill.py\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
Run \`python scripts/fill.py\`.
`}]},"skill-reference-contents-missing":{title:"Long reference",effect:"A preview shows nothing of the later sections.",wrong:[{path:".claude/skills/pdf-forms/references/fields.md",notes:[],text:`# Fields

## Page 1

- field_1_1
- field_1_2
- field_1_3
- field_1_4
- field_1_5
- field_1_6
- field_1_7
- field_1_8
- field_1_9
- field_1_10
- field_1_11
- field_1_12
- field_1_13
- field_1_14
- field_1_15
- field_1_16
- field_1_17
- field_1_18
- field_1_19
- field_1_20
- field_1_21
- field_1_22
- field_1_23
- field_1_24
- field_1_25
- field_1_26
- field_1_27
- field_1_28
- field_1_29
- field_1_30
- field_1_31
- field_1_32
- field_1_33
- field_1_34
- field_1_35
- field_1_36
- field_1_37
- field_1_38
- field_1_39
- field_1_40
- field_1_41
- field_1_42
- field_1_43
- field_1_44
- field_1_45
- field_1_46
- field_1_47

## Page 2

- field_2_1
- field_2_2
- field_2_3
- field_2_4
- field_2_5
- field_2_6
- field_2_7
- field_2_8
- field_2_9
- field_2_10
- field_2_11
- field_2_12
- field_2_13
- field_2_14
- field_2_15
- field_2_16
- field_2_17
- field_2_18
- field_2_19
- field_2_20
- field_2_21
- field_2_22
- field_2_23
- field_2_24
- field_2_25
- field_2_26
- field_2_27
- field_2_28
- field_2_29
- field_2_30
- field_2_31
- field_2_32
- field_2_33
- field_2_34
- field_2_35
- field_2_36
- field_2_37
- field_2_38
- field_2_39
- field_2_40
- field_2_41
- field_2_42
- field_2_43
- field_2_44
- field_2_45
- field_2_46
- field_2_47
`}],right:[{path:".claude/skills/pdf-forms/references/fields.md",notes:[],text:`# Fields

## Contents

- Page 1
- Page 2

## Page 1

- field_1_1
- field_1_2
- field_1_3
- field_1_4
- field_1_5
- field_1_6
- field_1_7
- field_1_8
- field_1_9
- field_1_10
- field_1_11
- field_1_12
- field_1_13
- field_1_14
- field_1_15
- field_1_16
- field_1_17
- field_1_18
- field_1_19
- field_1_20
- field_1_21
- field_1_22
- field_1_23
- field_1_24
- field_1_25
- field_1_26
- field_1_27
- field_1_28
- field_1_29
- field_1_30
- field_1_31
- field_1_32
- field_1_33
- field_1_34
- field_1_35
- field_1_36
- field_1_37
- field_1_38
- field_1_39
- field_1_40
- field_1_41
- field_1_42
- field_1_43
- field_1_44
- field_1_45
- field_1_46
- field_1_47

## Page 2

- field_2_1
- field_2_2
- field_2_3
- field_2_4
- field_2_5
- field_2_6
- field_2_7
- field_2_8
- field_2_9
- field_2_10
- field_2_11
- field_2_12
- field_2_13
- field_2_14
- field_2_15
- field_2_16
- field_2_17
- field_2_18
- field_2_19
- field_2_20
- field_2_21
- field_2_22
- field_2_23
- field_2_24
- field_2_25
- field_2_26
- field_2_27
- field_2_28
- field_2_29
- field_2_30
- field_2_31
- field_2_32
- field_2_33
- field_2_34
- field_2_35
- field_2_36
- field_2_37
- field_2_38
- field_2_39
- field_2_40
- field_2_41
- field_2_42
- field_2_43
- field_2_44
- field_2_45
- field_2_46
- field_2_47
`}]},"skill-reference-nested":{title:"Reference behind a reference",effect:"Claude is two steps away from the second file.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
See references/fields.md.
`},{path:".claude/skills/pdf-forms/references/fields.md",notes:[],text:`For checkboxes see [boxes](boxes.md).
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
See references/fields.md and references/boxes.md.
`}]},"skill-too-long":{title:"Exactly 500 lines",effect:"Every line is loaded with the skill.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:["this text 500 times"],text:`Fill the next field.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:["this text 499 times"],text:`Fill the next field.
`}]},"skill-triggers-few":{title:"No quoted phrases",effect:"Claude has no wording to match a request against.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when a form needs filling.
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use when the user says "fill this PDF", "flatten the form" or "list the fields".
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"skill-triggers-vague":{title:"Phrases that fit any request",effect:"Two of three phrases match anything.",wrong:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use for "help me", "do this" or "fill this PDF".
---
# PDF forms

Fill the fields with \`pdftk\`.
`}],right:[{path:".claude/skills/pdf-forms/SKILL.md",notes:[],text:`---
name: pdf-forms
description: Fills PDF forms. Use for "help me with a form", "do this" or "fill this PDF".
---
# PDF forms

Fill the fields with \`pdftk\`.
`}]},"command-unlisted":{title:"Plugin command without frontmatter",effect:"The command is not listed to the model.",wrong:[{path:"commands/notes.md",notes:[],text:`Write the notes in the past tense.
`}],right:[{path:"commands/notes.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`}]},"skill-agent-misnamed":{title:"Plugin skill names its own plugin agent without the plugin prefix",effect:"The bare name is not resolved and the skill silently runs in the general-purpose agent.",wrong:[{path:"skills/check-facts/SKILL.md",notes:[],text:`---
name: check-facts
description: Checks the claims in a draft against its sources. Use before publishing an article.
context: fork
agent: fact-checker
---

Check every claim in the draft and list the unsupported ones.
`}],right:[{path:"skills/check-facts/SKILL.md",notes:[],text:`---
name: check-facts
description: Checks the claims in a draft against its sources. Use before publishing an article.
context: fork
agent: newsroom:fact-checker
---

Check every claim in the draft and list the unsupported ones.
`}]},"skill-agent-unknown":{title:"Agent that does not exist",effect:"The skill runs in the general-purpose agent.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
context: fork
agent: editor
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
context: fork
agent: Plan
---
Write the notes in the past tense.
`}]},"skill-agent-without-fork":{title:"Agent without context: fork",effect:"The skill runs in the main conversation.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
agent: reviewer
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
agent: reviewer
context: fork
---
Write the notes in the past tense.
`}]},"skill-arguments-invalid":{title:"Arguments described as objects",effect:"No name is declared, so $version stays as it is.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
arguments:
  - name: version
    required: true
---
Draft the notes for $version.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
arguments: [version]
---
Draft the notes for $version.
`}]},"skill-description-cut":{title:"Triggers after a very long description",effect:"The listing cuts the entry before the triggers.",wrong:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: >
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
when_to_use: Before a release.
---
Write the notes in the past tense.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`}]},"skill-listing-full":{title:"Twenty-one long descriptions",effect:"Some commands are listed by name only.",wrong:[{path:"prompts/notes.md",notes:[],text:`---
description: >
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
---
Write the notes in the past tense.
`},{path:".claude/commands/all-release-notes.md",notes:[],text:`---
description: >
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
  Drafts release notes from the merged changes, grouped by area and written for customers.
---
Write the notes in the past tense.
`}],right:[{path:"prompts/notes.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`},{path:".claude/commands/all-release-notes.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
---
Write the notes in the past tense.
`}]},"skill-not-invocable":{title:"Background-knowledge plugin skill that also forbids model invocation",effect:"The skill is hidden from the user and from the model alike.",wrong:[{path:"skills/brand-voice/SKILL.md",notes:[],text:`---
name: brand-voice
user-invocable: false
description: Tone and wording for customer-facing text. Use when writing interface copy.
disable-model-invocation: true
---

Prefer short sentences and address the reader directly.
`}],right:[{path:"skills/brand-voice/SKILL.md",notes:[],text:`---
name: brand-voice
user-invocable: false
description: Tone and wording for customer-facing text. Use when writing interface copy.
---

Prefer short sentences and address the reader directly.
`}]},"skill-paths-ignored":{title:"Command with paths",effect:"It is listed in every session.",wrong:[{path:".claude/commands/notes.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
paths: docs/**
---
Group the changes by area.
`}],right:[{path:".claude/skills/notes/SKILL.md",notes:[],text:`---
description: Drafts release notes. Use before a release.
paths: docs/**
---
Group the changes by area.
`}]}};function h(){let e=x;return c.a.map(({id:t,severity:o,summary:n,reason:s})=>({rule:t,severity:o,summary:n,reason:s,example:e[t]}))}function m(e){let t=g.h.find(({checklist:a})=>a?.code===e.toUpperCase()),o=h().find(({rule:a})=>a===(t?.id??e));if(o)return o;let n=c.a.map(a=>a.id),s=(0,u.c)(e,n),i=s?[s]:n.filter(a=>a.includes(e)).slice(0,5),r=i.length>0?`Did you mean ${(0,d.b)(i)}?`:"`claire explain` lists them.";throw new w.a(`There is no rule ${(0,d.a)(e)}. ${r}`)}function v({path:e,notes:t}){
return t.length>0?`${e} (${t.join(", ")})`:e}var y={name:"explain",operands:"[rule]",maxOperands:1,summary:"Gives a rule's reason, with a wrong and a right example. Alone, it lists the rules.",flags:{format:f.a},examples:["claire explain json-syntax","claire explain"],run([e],{format:t}){return t==="json"?(0,l.e)({version:1,...e?m(e):{rules:h()}}):(0,l.d)(e?_(m(e)):b(h())),0}};function b(e){return`${(0,k.d)(e.map(({rule:t,severity:o,summary:n})=>[t,o,n])).join(`
`)}
`}function _({rule:e,severity:t,summary:o,reason:n,example:s}){let i=[`${e} (${t}): ${o}`,n];return s&&i.push(`Example: ${s.title}. ${s.effect}`,...s.wrong.map(r=>p("Wrong",r)),...s.right.map(r=>p("Right",r))),`${i.join(`

`)}
`}function p(e,t){return`${e}: ${v(t)}
${t.text.replace(/^(?=.)/gm,"    ")}`.trimEnd()}module.exports={__esModule:!0,get default(){return y}};
