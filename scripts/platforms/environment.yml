# The Rust toolchain for `npm run platforms`. See docs/platforms.md.
channels: [conda-forge]
dependencies:
  - rust=1.94.0
  - rust-src=1.94.0
  - rust-std-aarch64-apple-darwin=1.94.0
  - rust-std-aarch64-unknown-linux-gnu=1.94.0
  - rust-std-x86_64-apple-darwin=1.94.0
  - rust-std-x86_64-pc-windows-msvc=1.94.0
