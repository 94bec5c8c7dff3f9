- title: Long reference
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/references/fields.md: |
      # Fields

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
  repair:
    .claude/skills/pdf-forms/references/fields.md:
      replace: |
        # Fields
      with: |
        # Fields

        ## Contents

        - Page 1
        - Page 2
  at: .claude/skills/pdf-forms/references/fields.md:1
  effect: A preview shows nothing of the later sections.

- title: Exactly 100 lines
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/references/fields.md:
      text: |
        One more kind of field.
      repeat: 100
  effect: The skill works as written.

- title: Links to the sections, under no title
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/references/fields.md:
      text: |
        - [Text](#text)
      repeat: 101
  effect: The skill works as written.
