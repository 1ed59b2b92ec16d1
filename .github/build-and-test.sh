#!/bin/sh
# Tests a target's release binary on its own platform. Builds it first, unless it was downloaded.
set -eu
target=$1

npm ci --ignore-scripts
npm ci --ignore-scripts --prefix scripts/platforms
[ -f "ferret-dom.$target.node" ] || npm run build:release -- "$target"
npm run build:js
npm run build:types
cargo test --locked
node scripts/platforms/smoke.js .
npm run test:js -- package
