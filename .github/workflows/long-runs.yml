name: Long runs

on:
  schedule:
    - cron: '17 3 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  run:
    name: ${{ matrix.name }}
    runs-on: ubuntu-24.04
    timeout-minutes: 300
    strategy:
      fail-fast: false
      matrix:
        include:
          - {name: long tests, command: npm run test:long}
          # On every host in turn. A difference is printed with its seed.
          - name: differential
            command: npm run differential -- --seed "$(date +%s)" --seconds 1200
          - {name: mutation, command: npm run mutation}
          - {name: fuzz, command: npm run fuzz -- --seconds 600}
          - name: web-platform-tests
            command: |
              git clone --filter=blob:none --sparse https://github.com/web-platform-tests/wpt "$RUNNER_TEMP/wpt"
              git -C "$RUNNER_TEMP/wpt" sparse-checkout set accname/name
              git -C "$RUNNER_TEMP/wpt" checkout 5adfe4e8
              npm run wpt -- "$RUNNER_TEMP/wpt"
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests of installing from git clone this checkout.
          fetch-depth: 0
      - uses: ./.github/actions/setup
      - run: npm ci --ignore-scripts --prefix __test__/harness
      - run: npm run build
      - run: ${{ matrix.command }}
      - if: ${{ failure() && matrix.name == 'fuzz' }}
        uses: actions/upload-artifact@v4
        with: {name: fuzz-findings, path: __test__/stress/fuzz/findings}

  platforms:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - run: |
          rustup component add rust-src
          rustup target add aarch64-apple-darwin aarch64-unknown-linux-gnu x86_64-apple-darwin x86_64-pc-windows-msvc
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends qemu-user libstdc++6-arm64-cross
      - run: npm run platforms
