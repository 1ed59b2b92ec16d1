name: Release

on:
  push:
    tags: ['v*']
  # A manual run builds and tests every target, and publishes nothing.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  glibc:
    name: Link against an old glibc
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - run: rustup target add aarch64-unknown-linux-gnu
      - run: npm run build:release -- linux-arm64-gnu linux-x64-gnu
      - uses: actions/upload-artifact@v4
        with:
          {name: linux-arm64-gnu, path: ferret-dom.linux-arm64-gnu.node, if-no-files-found: error}
      - uses: actions/upload-artifact@v4
        with: {name: linux-x64-gnu, path: ferret-dom.linux-x64-gnu.node, if-no-files-found: error}

  # Each binary is tested on its own platform. All but those for glibc are built there too.
  platform:
    name: ${{ matrix.target }}
    needs: glibc
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - {target: darwin-arm64, runner: macos-15}
          - {target: darwin-x64, runner: macos-15-intel}
          - {target: linux-arm64-gnu, runner: ubuntu-24.04-arm, prebuilt: true}
          - {target: linux-arm64-musl, runner: ubuntu-24.04-arm, alpine: true}
          - {target: linux-x64-gnu, runner: ubuntu-24.04, prebuilt: true}
          - {target: linux-x64-musl, runner: ubuntu-24.04, alpine: true}
          - {target: win32-x64-msvc, runner: windows-2022}
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - if: ${{ matrix.prebuilt }}
        uses: actions/download-artifact@v4
        with:
          name: ${{ matrix.target }}
      - if: ${{ !matrix.alpine }}
        uses: actions/setup-node@v4
        with:
          node-version: 20
      - if: ${{ !matrix.alpine }}
        name: Build and test
        shell: bash
        run: sh .github/build-and-test.sh "$TARGET"
      - if: ${{ matrix.alpine }}
        name: Build and test on Alpine
        # napi would look for a cross linker for arm64, even on arm64.
        run: |
          docker run --rm --volume "$PWD:/build" --workdir /build --env TARGET \
            --env CARGO_TARGET_AARCH64_UNKNOWN_LINUX_MUSL_LINKER=gcc node:20-alpine sh -ec '
              apk add --no-cache build-base curl
              curl --proto =https --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y --profile minimal
              . "$HOME/.cargo/env"
              sh .github/build-and-test.sh "$TARGET"'
      - if: ${{ !matrix.prebuilt }}
        uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: ferret-dom.${{ matrix.target }}.node
          if-no-files-found: error

  publish:
    if: github.event_name == 'push'
    needs: platform
    runs-on: ubuntu-24.04
    environment: npm
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: bash .ci/run
      - uses: actions/download-artifact@v4
        with:
          path: ${{ runner.temp }}/binaries
          merge-multiple: true
      - name: Publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npx tsx scripts/publish.ts --binaries "$RUNNER_TEMP/binaries" -- --access public
