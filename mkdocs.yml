# `make docs` builds the site. docs/hooks.py adds the home page and the API reference.
site_name: msb
site_dir: build/site
use_directory_urls: false  # so that it can be read from disk
strict: true
exclude_docs: |
  hooks.py
  requirements.txt
  __pycache__/
hooks: [docs/hooks.py]

validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: readthedocs
  highlightjs: false
extra_css: [site.css, code.css]

markdown_extensions:
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: { permalink: true }

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [python]
          options:
            filters: ["!^_"]
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            line_length: 100
            show_attribute_values: false
            show_bases: false
            show_if_no_docstring: true
            show_labels: false
            show_root_full_path: false
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
            docstring_options: { warn_missing_types: false, warn_unknown_params: false }

nav:
  - Home: index.md
  - Start:
      - install.md
      - Tutorial: tutorial.md
      - examples.md
      - quantlib.md
  - Calibrate:
      - quotes.md
      - priors.md
      - calibration.md
      - report.md
      - dynamics.md
      - jumps.md
      - marks.md
      - fx.md
      - stocks.md
      - two-factors.md
      - instruments.md
      - vix.md
      - batch.md
  - Price and hedge:
      - pricing.md
      - books.md
      - live-trades.md
      - risk.md
      - baskets.md
  - Embed:
      - embedding.md
      - model-file.md
      - kernels.md
  - Reference:
      - results.md
      - performance.md
      - data.md
      - method.md
      - bridges.md
      - architecture.md
      - glossary.md
      - references.md
  - API reference:
      - Overview: api.md
