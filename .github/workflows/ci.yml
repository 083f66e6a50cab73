name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The checks install Debian's packages, and some of Ubuntu's differ.
    container: rust:bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - id: vectors
        uses: actions/cache@v4
        with:
          path: target/z80-vectors.jsonl
          key: z80-vectors-${{ hashFiles('.ci/convert-vectors') }}
      - name: Make the CPU's test vectors
        if: steps.vectors.outputs.cache-hit != 'true'
        run: |
          git clone https://github.com/SingleStepTests/z80 "$RUNNER_TEMP/z80"
          git -C "$RUNNER_TEMP/z80" checkout cbfec3c
          .ci/convert-vectors "$RUNNER_TEMP/z80"
      - run: .ci/run
