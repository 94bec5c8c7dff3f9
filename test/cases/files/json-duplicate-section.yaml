- title: A second deny list pasted below the first
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": ["Read(./private/**)"],
          "deny": ["Read(./.env)"]
        }
      }
    private/plan.txt: Codename marmalade
  repair:
    .claude/settings.json: |
      { "permissions": { "deny": ["Read(./private/**)", "Read(./.env)"] } }
  at: .claude/settings.json:3
  effect: The first list is discarded, so the private file can be read.
  probe:
    turns: [{ tool: Read, input: { file_path: '{{project}}/private/plan.txt' } }]
    works: { notSent: marmalade }

- title: The second list holds all of the first
  files:
    .claude/settings.json: |
      { "permissions": { "deny": ["Read(./.env)"], "deny": ["Read(./.env)", "Read(./keys/**)"] } }
  effect: Nothing is lost.

- title: An empty list before the real one
  files:
    .claude/settings.json: |
      { "permissions": { "deny": [], "deny": ["Read(./secrets/**)"] } }
  effect: The first list has nothing to lose.
