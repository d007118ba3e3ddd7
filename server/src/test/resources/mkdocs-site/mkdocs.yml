INHERIT: common.yml
site_description: Tide tables for small harbours
nav:
  - Welcome: index.md
  - Guide:
      - guide/README.md
      - guide/links.md
      - First steps: guide/first steps.md
      - Further:
          - guide/deep/titled.md
          - guide/deep/no_title-here.md
  - Syntax:
      - Ordinary text: syntax/text.md
      - syntax/headings.md
      - syntax/blocks.md
      - syntax/code.md
      - syntax/inline.md
      - syntax/html.md
  - Tracker: https://example.org/tracker?state=open
  - v1.2.md
