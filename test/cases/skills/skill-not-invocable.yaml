- title: Background-knowledge plugin skill that also forbids model invocation
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "copy-desk",
        "version": "1.0.0",
        "description": "Writing guidance",
        "author": { "name": "Example Team" }
      }
    skills/brand-voice/SKILL.md: |
      ---
      name: brand-voice
      user-invocable: false
      description: Tone and wording for customer-facing text. Use when writing interface copy.
      disable-model-invocation: true
      ---

      Prefer short sentences and address the reader directly.
  repair:
    skills/brand-voice/SKILL.md: |
      ---
      name: brand-voice
      user-invocable: false
      description: Tone and wording for customer-facing text. Use when writing interface copy.
      ---

      Prefer short sentences and address the reader directly.
  at: skills/brand-voice/SKILL.md:3
  effect: The skill is hidden from the user and from the model alike.
  probe:
    works: { sent: Tone and wording for customer-facing }

- title: Skill that only Claude invokes
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      user-invocable: false
      disable-model-invocation: false
      ---
      Write the notes in the past tense.
  effect: Claude can invoke it.

- title: Reference text that another skill reads by its path
  files:
    .claude/skills/tone/SKILL.md: |
      ---
      description: The tone of all our texts.
      user-invocable: false
      disable-model-invocation: true
      ---
      Write in the past tense.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Follow [the tone](../tone/SKILL.md).
  effect: It is kept out of both menus on purpose.
