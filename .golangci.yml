version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, forbidigo, gocritic, nilerr, revive, unconvert, unparam]
  settings:
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: '^decimal\.Decimal\.(Div|Pow|PowInt32|PowBigInt|Mod)$'
          msg: reads a mutable 16-place global; use engine/calc or DivRound
        - pattern: '^decimal\.NewFromFloat'
          msg: money is decimal, never float
        - pattern: '^calc\.(Num\.(Add|Sub|Mul|Div|DivOr|Pow|Neg)|Rounding\.\w+|Sum|Min|Max|If)$'
          msg: facts computes no money; have the engine give the figure
  # staticcheck's SA1019 needs no exclusion for the module's own deprecated names:
  # it passes over those of a module whose path has no dot.
  exclusions:
    presets: [std-error-handling]
    rules:
      - path-except: '^report/internal/facts/'
        linters: [forbidigo]
        text: facts computes no money
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
