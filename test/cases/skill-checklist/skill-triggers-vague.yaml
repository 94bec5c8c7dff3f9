- title: Phrases that fit any request
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use for "help me", "do this" or "fill this PDF".
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: '"help me"'
      with: '"help me with a form"'
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Two of three phrases match anything.

- title: Exactly half
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use for "help me", "do this", "run pdftk" or "check the form".
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.

- title: Phrases in Chinese
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: 填写表单。当用户说“填写表单”、“合并文档”或“帮我”时使用。
      ---
      # 填写表单

      ## 合并文档
  effect: The skill works as written.
