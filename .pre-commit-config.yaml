# The hooks run the project's own tools, so scripts/setup must have been run.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types_or: [python, pyi]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types_or: [python, pyi]
      - id: mypy
        name: mypy
        entry: .venv/bin/mypy
        language: system
        types_or: [python, pyi]
        pass_filenames: false
      - id: lint-js
        name: lint the card
        entry: scripts/lint-js
        language: system
        types: [javascript]
        pass_filenames: false
      - id: translations
        name: build the translations
        entry: .venv/bin/python scripts/translations.py
        language: system
        files: ^strings/|/translations/
        pass_filenames: false
