name: Action

# Tries the action in action.yml on the made-up feed, as a user's workflow would.
on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - id: gate
        uses: ./
        with:
          feed: fixtures/clean/listing.csv
          config: examples/rulecheck.yaml
          period: 2011-05-25..2011-05-31
          name: made-up-${{ hashFiles('fixtures/clean/listing.csv') }}
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: feed-report
          path: ${{ steps.gate.outputs.reports }}
