name: rulecheck
description: Hold a vendor's feed of listed options to the exchange's rules, its config and the last good delivery.

inputs:
  feed:
    description: The file or folder to check.
    required: true
  config:
    description: The config that "rulecheck init" drafted.
    default: rulecheck.yaml
  period:
    description: >-
      The business days that the feed must cover: DATE, FROM..TO, today or yesterday.
      Without one, here or in the config, an old file passes.
    default: ""
  against:
    description: Another listing of the same day to compare with, such as the exchange's own file.
    default: ""
  name:
    description: A name for this feed, if the repository gates several. Each keeps its own last good delivery.
    default: feed

outputs:
  reports:
    description: A folder with report.html, report.json and report.sarif.
    value: ${{ steps.build.outputs.reports }}

runs:
  using: composite
  steps:
    - uses: actions/setup-go@v5
      with: {go-version: "1.26", cache: false}

    - name: Build rulecheck
      id: build
      shell: bash
      env:
        NAME: ${{ inputs.name }}
      run: |
        go build -C "$GITHUB_ACTION_PATH" -o "$RUNNER_TEMP/rulecheck/bin/" ./cmd/rulecheck
        mkdir -p "$RUNNER_TEMP/rulecheck/$NAME/reports"
        echo "$RUNNER_TEMP/rulecheck/bin" >> "$GITHUB_PATH"
        echo "reports=$RUNNER_TEMP/rulecheck/$NAME/reports" >> "$GITHUB_OUTPUT"

    # A cache cannot be changed, so each run saves a new one and restores the latest.
    - uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/rulecheck/${{ inputs.name }}/last-good
        key: rulecheck:${{ inputs.name }}:${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: "rulecheck:${{ inputs.name }}:"

    - name: Check the feed, and keep it if it passes
      shell: bash
      env:
        FEED: ${{ inputs.feed }}
        CONFIG: ${{ inputs.config }}
        PERIOD: ${{ inputs.period }}
        AGAINST: ${{ inputs.against }}
        NAME: ${{ inputs.name }}
      run: |
        kept="$RUNNER_TEMP/rulecheck/$NAME/last-good"
        reports="$RUNNER_TEMP/rulecheck/$NAME/reports"
        flags=(--config "$CONFIG")
        if [ -n "$PERIOD" ]; then flags+=(--period "$PERIOD"); fi
        if [ -n "$AGAINST" ]; then flags+=(--against "$AGAINST"); fi
        if [ -d "$kept" ]; then
          flags+=(--previous "$kept")
        else
          echo "::warning::No last good delivery is kept yet, so this run cannot see what the feed has lost."
        fi
        for format in html json sarif md; do flags+=(--out "$reports/report.$format"); done

        rm -f "$reports"/report.*
        status=0
        rulecheck check "${flags[@]}" -- "$FEED" || status=$?
        if [ -f "$reports/report.md" ]; then cat "$reports/report.md" >> "$GITHUB_STEP_SUMMARY"; fi
        if [ "$status" -ne 0 ]; then exit "$status"; fi

        rm -rf "$kept"
        mkdir "$kept"
        cp -RL -- "$FEED" "$kept/"

    - uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/rulecheck/${{ inputs.name }}/last-good
        key: rulecheck:${{ inputs.name }}:${{ github.run_id }}-${{ github.run_attempt }}
