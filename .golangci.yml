version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - exhaustive
    - gocognit
    - lll
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - wastedassign
  settings:
    exhaustive:
      default-signifies-exhaustive: true
    lll:
      line-length: 120
      tab-width: 4
    gocognit:
      min-complexity: 30
  exclusions:
    rules:
      # A sentence stands whole, on one line, so that it can be searched for and translated. So does a row of a table.
      - linters: [lll]
        path: (wording.*|valuation/inputs|result/figures)\.go
      # These words are in other languages.
      - linters: [misspell]
        path: country/country\.go
      # Fixtures of raw XML read best whole.
      - linters: [lll]
        path: _test\.go
        source: '`.*<.*`'
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
