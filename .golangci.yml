version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - errorlint
    - gochecknoglobals
    - gochecknoinits
    - gocritic
    - nilerr
    - revive
    - unconvert
    - unparam
formatters:
  enable:
    - gofmt
    - golines
  settings:
    golines:
      max-len: 100
      reformat-tags: false
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
