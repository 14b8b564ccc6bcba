name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  build:
    strategy:
      matrix:
        include:
          - { os: windows-latest, name: jidar-windows.exe, binary: jidar.exe, flags: "-C target-feature=+crt-static" }
          - { os: macos-latest, name: jidar-macos, binary: jidar, flags: "" }
          - { os: ubuntu-22.04, name: jidar-linux, binary: jidar, flags: "" }
    runs-on: ${{ matrix.os }}
    env:
      RUSTFLAGS: ${{ matrix.flags }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: cargo test --release --locked
      - run: cargo build --release --locked
      - run: cp target/release/${{ matrix.binary }} ${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: ${{ matrix.name }}

  publish:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: binaries
          merge-multiple: true
      - run: tar czf licences.tar.gz LICENSE fonts/*.txt
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes binaries/* licences.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
