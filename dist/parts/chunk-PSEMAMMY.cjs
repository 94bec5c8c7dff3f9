'use strict';
var e=["claude","claude-code-guide","Explore","general-purpose","Plan","statusline-setup"],t=["batch","claude-api","code-review","dataviz","debug","deep-research","doctor","fewer-permission-prompts","loop","plugin-authoring","run","run-skill-generator","simplify","update-config","verify","workflow-authoring"],r=["clear","help","init","review"],o=["Concise","Default","Explanatory","Learning","Proactive"],s=`add-dir advisor agents allowed-tools android app artifacts auto-mode-setup autocompact
  autofix-pr background batch bg branch btw bug cd checkpoint checkup chrome claude-api clear
  code-review color compact config context continue copy cost dataviz debug deep-research
  design-login design-sync desktop diff doctor effort exit export fast feedback
  fewer-permission-prompts focus fork goal heapdump help hooks ide import init insights
  install-github-app install-slack-app ios keybindings list-agents login logout loop mcp memory
  mobile model new passes permissions plan plugin powerup pr-comments privacy-settings proactive
  quit radio rc recap release-notes reload-plugins reload-skills remote-control remote-env rename
  reset resume review rewind routines run run-skill-generator sandbox schedule scroll-speed
  security-review settings setup-bedrock setup-vertex share simplify skills stats status
  statusline stickers stop subtask tasks team-onboarding teleport terminal-setup theme tui
  ultraplan ultrareview undo upgrade usage usage-credits verify vim voice web-setup workflows`.split(/\s+/);module.exports={__esModule:!0,get a(){return e},get b(){return t},get c(){return r},get d(){return o},get e(){return s}};
