name: Installers

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      CSC_IDENTITY_AUTO_DISCOVERY: false
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run dist

      - name: Install, run, upgrade and uninstall on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $installer = (Get-Item dist\gas-quote-*.exe).FullName
          $program = "$env:LOCALAPPDATA\Programs\gas-quote"
          Start-Process $installer /S -Wait
          node test/installed/smoke.ts "$program\Gas Quote.exe"
          if ($LASTEXITCODE) { exit 1 }
          $kept = New-Item -Force "$env:LOCALAPPDATA\GasQuote\kept"
          Start-Process $installer /S -Wait
          Start-Process "$program\Uninstall Gas Quote.exe" /S -Wait
          if (Test-Path "$program\Gas Quote.exe") { throw 'The program was not uninstalled' }
          if (-not (Test-Path $kept)) { throw 'The data folder was removed' }

      - name: Run from the disk image on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/gas-quote-*.dmg -mountpoint "$RUNNER_TEMP/image"
          node test/installed/smoke.ts "$RUNNER_TEMP/image/Gas Quote.app/Contents/MacOS/Gas Quote"

      - name: Run from the archive on Linux
        if: runner.os == 'Linux'
        run: |
          tar xzf dist/gas-quote-*.tar.gz -C "$RUNNER_TEMP"
          sudo chown root "$RUNNER_TEMP"/gas-quote-*/chrome-sandbox
          sudo chmod 4755 "$RUNNER_TEMP"/gas-quote-*/chrome-sandbox
          xvfb-run -a node test/installed/smoke.ts "$RUNNER_TEMP"/gas-quote-*/gas-quote

      - uses: actions/upload-artifact@v4
        with:
          name: gas-quote-${{ runner.os }}
          path: dist/gas-quote-*
