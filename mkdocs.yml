site_name: codecheck
site_description: Checks plain and strengthened reinforced-concrete beams against design codes
use_directory_urls: false
strict: true

theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy]

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options: { show_source: false, show_root_heading: true, heading_level: 3 }

markdown_extensions:
  - admonition
  - attr_list
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: { permalink: true }

extra_css: [manual.css]

nav:
  - Start: index.md
  - Guides:
      - check-a-beam.md
      - tutorial.md
      - check-a-building.md
      - audit-a-sheet.md
      - python.md
  - Reference:
      - beam-file.md
      - conventions.md
      - commands.md
      - design.md
      - schedules.md
      - sheets.md
      - verify.md
      - review.md
      - service.md
      - python-reference.md
      - extending.md
  - Design codes:
      - whole-beams.md
      - checks.md
      - shear.md
      - forces.md
      - details.md
      - strengthening.md
      - eurocode.md
      - not-checked.md
      - catalogue.md
  - Research models:
      - models/bonded-frp.md
      - models/hybrid-plate.md
      - models/frcm.md
      - models/nsm.md
      - models/steel-cords.md
      - models/shear-models.md
      - analysis.md
      - validation.md
  - The project:
      - benchmarks.md
      - architecture.md
