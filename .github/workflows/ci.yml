# Runs all the checks. The container gives .ci/run what it expects: Debian, Python, and root for apt-get.
# They include the slow tests. Those on market files are skipped here, and the log says so.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    container: python:3.11-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0  # .ci/wheels clones the checkout
      - run: git config --global --add safe.directory '*'  # the checkout belongs to the runner's user
      - run: bash .ci/run
