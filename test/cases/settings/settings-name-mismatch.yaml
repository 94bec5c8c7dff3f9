- title: Default agent given by its file name
  files:
    .claude/settings.json: |
      {
        "agent": "tutor.md"
      }
    .claude/agents/tutor.md: |
      ---
      name: tutor
      description: Teaches the codebase to a newcomer. Use when someone asks how a part of the system works.
      tools: Read, Grep, Glob
      ---

      You teach by asking one question at a time.
  repair:
    .claude/settings.json:
      replace: '"agent": "tutor.md"'
      with: '"agent": "tutor"'
  at: .claude/settings.json:2
  effect: No agent has that name, so the session does not run as the agent.
  probe:
    works: { sent: asking one question at a time }

- title: Output style selected by file name although it sets another name
  files:
    .claude/output-styles/mentor.md: |
      ---
      name: Patient Mentor
      description: Explains each step for a beginner
      keep-coding-instructions: true
      ---

      Explain why before you show how.
    .claude/settings.json: |
      {
        "outputStyle": "mentor"
      }
  repair:
    .claude/settings.json:
      replace: '"outputStyle": "mentor"'
      with: '"outputStyle": "Patient Mentor"'
  at: .claude/settings.json:2
  effect: No style has that name, so the default style is used silently.
  probe:
    works: { sent: Explain why before you show how }

- title: Built-in style in lower case
  files:
    .claude/settings.json: |
      {
        "outputStyle": "explanatory"
      }
  effect: Built-in styles are matched in any case.
  probe:
    works: { sent: '★ Insight|Output Style: Expl' }

- title: Agent whose name differs from its file
  files:
    .claude/settings.json: |
      {
        "agent": "tutor"
      }
    .claude/agents/teaching.md: |
      ---
      name: tutor
      description: Teaches the codebase. Use when someone asks how a part works.
      tools: Read
      ---

      Ask one question at a time.
  effect: The agent is found by its name.
  probe:
    works: { sent: one question at a time }
