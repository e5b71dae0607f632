version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable:
    - misspell
    - unconvert
  settings:
    errcheck:
      exclude-functions:
        - (*strings.Builder).WriteString
    misspell:
      ignore-rules:
        - christin # an author of JoBS
  exclusions:
    generated: lax
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
