# The manual as a site: `make docs` builds it into site/.
site_name: sumo-evcc
site_description: Encounter-based vehicular cloud computing on SUMO traffic, measured beside its theory
use_directory_urls: false  # so that site/index.html opens without a server
hooks: [tools/site_hooks.py]
extra_css: [site.css]

theme:
  name: material
  font: false  # fetch nothing from other hosts
  palette: { primary: white, accent: orange }
  features: [navigation.sections, navigation.footer, content.code.copy]

markdown_extensions:
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }  # as on GitHub

# With --strict, each of these fails the build.
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Start:
      - Overview: index.md
      - Concepts: concepts.md
      - Tutorial: tutorial.md
      - A study in a notebook: project/examples/study.ipynb.md
  - Guides:
      - Common tasks: guides.md
      - guides/offloading.md
      - guides/policies.md
      - guides/own-sumo.md
      - guides/radio.md
      - guides/gps-traces.md
      - guides/other-simulators.md
      - guides/planning.md
      - guides/moving-map.md
  - Reference:
      - reference/commands.md
      - reference/scenario.md
      - reference/python.md
      - reference/run-folder.md
      - reference/formats.md
      - reference/positions.md
  - Background:
      - background/rules.md
      - background/channel.md
      - background/theory.md
      - background/verdicts.md
      - background/findings.md
      - background/methods.md
      - background/radio.md
      - background/policies.md
      - background/density.md
      - background/speed.md
  - Changelog: project/CHANGELOG.md
  - Contributing: project/CONTRIBUTING.md
