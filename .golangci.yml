version: "2"

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - misspell
    - nolintlint
    - predeclared
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    depguard:
      rules:
        reference:
          files: ["**/reference/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed, desc: the reference does no I/O}
            - {pkg: rulecheck/internal/check, desc: the reference knows nothing of checks}
            - {pkg: rulecheck/reports, desc: the reference knows nothing of reports}
        feed:
          files: ["**/internal/feed/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/check, desc: a reader judges nothing}
            - {pkg: rulecheck/reports, desc: a reader judges nothing}
        source:
          files: ["**/internal/feed/source/**", "**/internal/parquetfile/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed/format, desc: a source is names and bytes}
            - {pkg: rulecheck/internal/feed/profile, desc: a source is names and bytes}
        format:
          files: ["**/internal/feed/format/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed/profile, desc: a format gives cells and not their meaning}
        one-format:
          files: ["**/internal/feed/format/**", "!**/format/detect/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed/format/csv$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/json$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/xml$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/xlsx$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/parquet$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/fix$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/dbn$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/bulletin$, desc: only detect imports a format}
            - {pkg: rulecheck/internal/feed/format/detect, desc: it is a later layer}
        value:
          files: ["**/internal/feed/value/**", "**/internal/feed/profile/**", "**/internal/feed/cell/**", "**/internal/feed/symbol/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed/layout, desc: it is a later layer}
            - {pkg: rulecheck/internal/feed/decode, desc: it is a later layer}
            - {pkg: rulecheck/internal/feed/draft, desc: it is a later layer}
        layout:
          files: ["**/internal/feed/layout/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed/decode, desc: a layout is settled before any record is made}
            - {pkg: rulecheck/internal/feed/draft, desc: it is a later layer}
        cells-only:
          files: ["**/internal/feed/value/**", "**/internal/feed/layout/**", "**/internal/feed/decode/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed/source, desc: these layers see cells and not files}
            - {pkg: rulecheck/internal/feed/format/, desc: these layers see the cells that every format gives}
        check:
          files: ["**/internal/check/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/review, desc: a check knows nothing of reviews}
            - {pkg: rulecheck/internal/audit, desc: a check knows nothing of how it is stored}
        finding:
          files: ["**/internal/check/finding/**", "**/internal/check/shape/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/check/book, desc: it is a later layer}
            - {pkg: rulecheck/internal/check/owed, desc: it is a later layer}
            - {pkg: rulecheck/internal/check/judge, desc: it is a later layer}
            - {pkg: rulecheck/internal/check/diagnose, desc: it is a later layer}
        book:
          files: ["**/internal/check/book/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/check/owed, desc: it is a later layer}
            - {pkg: rulecheck/internal/check/judge, desc: it is a later layer}
            - {pkg: rulecheck/internal/check/diagnose, desc: it is a later layer}
        owed:
          files: ["**/internal/check/owed/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/check/judge, desc: it is a later layer}
            - {pkg: rulecheck/internal/check/diagnose, desc: it is a later layer}
        judge:
          files: ["**/internal/check/judge/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/check/diagnose, desc: it is a later layer}
        behind-the-book:
          files: ["**/internal/check/owed/**", "**/internal/check/judge/**", "**/internal/check/diagnose/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/feed, desc: only the book reaches the readers}
        reports:
          files: ["**/reports/**", "**/internal/view/**", "!$test"]
          deny:
            - {pkg: rulecheck/internal/audit, desc: a report knows nothing of how it is stored}
            - {pkg: rulecheck/internal/check, desc: a report knows no rule}
            - {pkg: rulecheck/internal/feed, desc: a report knows no rule}
    gocognit:
      min-complexity: 40
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets: [std-error-handling]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [rulecheck]
