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
          - { os: macos-latest, name: jidar-macos }
          - { os: ubuntu-22.04, name: jidar-linux }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: cargo test --release --locked
      - run: cargo build --release --locked
      - run: cp target/release/jidar ${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: ${{ matrix.name }}

  windows:
    needs: build
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends gcc-mingw-w64-x86-64 wine wine64
      - run: packaging/windows/build jidar-windows.exe
      - uses: actions/download-artifact@v4
        with:
          name: jidar-linux
      - run: chmod +x jidar-linux && packaging/windows/compare jidar-windows.exe jidar-linux
      - uses: actions/upload-artifact@v4
        with:
          name: jidar-windows.exe
          path: jidar-windows.exe

  publish:
    needs: [build, windows]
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
