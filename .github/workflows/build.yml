name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20, cache: npm }
      - run: .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-24.04, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - run: npx install-electron
      - name: Test under Electron
        run: npx playwright test --project=electron
        env:
          SHUNTPLAN_REQUIRE_ELECTRON: 1
      - name: Build the installers
        run: npm run dist
      - name: Start each package with --doctor
        run: bash scripts/check-packages.sh
        shell: bash
        timeout-minutes: 15
      - uses: actions/upload-artifact@v4
        with:
          name: shuntplan-${{ runner.os }}
          path: dist/Shuntplan-*
          if-no-files-found: error
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ runner.os }}
          path: |
            test-results
            dist/reports
