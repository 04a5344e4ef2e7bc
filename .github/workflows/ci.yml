name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The README's two commands on a fresh clone, with the oldest Node and the npm that comes with it.
  readme:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # `npm start` lasts until the app is closed, so this script types it, waits for the app, and ends it.
      - name: npm start
        run: node scripts/test-start.js
        env:
          # The Linux runner has no display, so there the app is served to a browser.
          SCRUBJAY_REQUIRE_WINDOW: ${{ runner.os != 'Linux' && '1' || '' }}
      # On Linux, `npm test` installs its own tools.
      - name: Install the test tools with Homebrew
        if: runner.os == 'macOS'
        run: brew install icarus-verilog poppler
      - name: Install the test tools with MSYS2
        if: runner.os == 'Windows'
        id: msys2
        uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          pacboy: gcc:p iverilog:p poppler:p
      - name: Put the test tools on the PATH
        if: runner.os == 'Windows'
        run: Add-Content $env:GITHUB_PATH '${{ steps.msys2.outputs.msys2-location }}\ucrt64\bin'
      - run: npm test

  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm test
        if: matrix.node != 20
      - run: npm run test:install

  desktop:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            display: xvfb-run --auto-servernum
            app: dist/linux-unpacked/scrubjay
          - os: macos-latest
            app: dist/mac-arm64/Scrubjay.app/Contents/MacOS/Scrubjay
          - os: windows-latest
            app: dist/win-unpacked/Scrubjay.exe
    env:
      # The window test fails here where it would otherwise be skipped.
      SCRUBJAY_REQUIRE_WINDOW: '1'
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Install and build
        run: npm ci
      - run: npx install-electron
      - name: Give the sandbox its helper
        if: runner.os == 'Linux'
        run: |
          sudo chown root:root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
      - name: Open a window with npm start
        run: ${{ matrix.display }} npm run test:start
      - name: Open a real window
        run: ${{ matrix.display }} npx vitest run test/e2e/desktop-window.test.ts
      - name: Build the installers
        run: npm run dist
      - name: Give the packaged app's sandbox its helper
        if: runner.os == 'Linux'
        run: |
          sudo chown root:root dist/linux-unpacked/chrome-sandbox
          sudo chmod 4755 dist/linux-unpacked/chrome-sandbox
      - name: Open the packaged app's window
        run: ${{ matrix.display }} npx vitest run test/e2e/desktop-window.test.ts
        env:
          SCRUBJAY_PACKAGED_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: scrubjay-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.deb
            dist/*.dmg
            dist/*.exe
