name: Release

on:
  push:
    tags: ['v*']
  # A manual run builds and tests every target, and publishes nothing.
  workflow_dispatch:

permissions:
  contents: read

env:
  BUILD_AND_TEST: npm ci --ignore-scripts && npm run build && cargo test --locked && npm run test:js -- package

jobs:
  build:
    name: ${{ matrix.target }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        # Each binary is built and tested on its own platform. Debian 11 sets the oldest glibc, 2.31.
        include:
          - {target: darwin-arm64, runner: macos-15}
          - {target: darwin-x64, runner: macos-15-intel}
          - {target: linux-arm64-gnu, runner: ubuntu-24.04-arm, image: 'node:20-bullseye'}
          - {target: linux-arm64-musl, runner: ubuntu-24.04-arm, image: 'node:20-alpine'}
          - {target: linux-x64-gnu, runner: ubuntu-24.04, image: 'node:20-bullseye'}
          - {target: linux-x64-musl, runner: ubuntu-24.04, image: 'node:20-alpine'}
          - {target: win32-x64-msvc, runner: windows-2022}
    steps:
      - uses: actions/checkout@v4
      - if: ${{ !matrix.image }}
        uses: actions/setup-node@v4
        with:
          node-version: 20
      - if: ${{ !matrix.image }}
        name: Build and test
        shell: bash
        run: sh -c "$BUILD_AND_TEST"
      - if: ${{ matrix.image }}
        name: Build and test in a container
        run: |
          docker run --rm --volume "$PWD:/build" --workdir /build --env BUILD_AND_TEST ${{ matrix.image }} sh -ec '
            if command -v apk; then apk add --no-cache build-base curl; fi
            curl --proto =https --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y --profile minimal
            . "$HOME/.cargo/env"
            sh -c "$BUILD_AND_TEST"'
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: ferret-dom.${{ matrix.target }}.node
          if-no-files-found: error

  publish:
    if: github.event_name == 'push'
    needs: build
    runs-on: ubuntu-24.04
    environment: npm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm install --global npm@11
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
