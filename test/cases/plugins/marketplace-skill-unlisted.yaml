- title: New skill that the entry does not list
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./", "skills": ["./skills/glossary"] }]
      }
    skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
    skills/acronyms/SKILL.md: |
      ---
      name: acronyms
      description: Spells out the acronyms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  repair:
    .claude-plugin/marketplace.json:
      replace: '"./skills/glossary"'
      with: '"./skills/glossary", "./skills/acronyms"'
  at: .claude-plugin/marketplace.json:4
  effect: Only the listed skill loads.

- title: Skills divided between two entries
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": "./", "skills": ["./skills/glossary"] },
          { "name": "terms", "source": "./", "skills": ["./skills/acronyms"] }
        ]
      }
    skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
    skills/acronyms/SKILL.md: |
      ---
      name: acronyms
      description: Spells out the acronyms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  effect: Each plugin loads its own.
