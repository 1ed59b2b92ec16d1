name: Set up
description: Installs Node 20, npm 11, actionlint and the dependencies, on Linux x64.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
    # npm 10 cannot install Vite 8, which the tests use.
    - run: npm install --global npm@11
      shell: bash
    - run: npm ci --ignore-scripts
      shell: bash
    - run: |
        go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
        echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      shell: bash
