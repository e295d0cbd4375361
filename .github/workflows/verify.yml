# Verifies in four shards, and says in the run's summary what changed against the default branch.
# For that branch it adds a line to the history, and publishes the report with it to Pages.
# Another project calls this file, or copies it and sets TARGETS: see docs/ci.md.
name: Verify

on:
  push:
  pull_request:
  workflow_dispatch:
  workflow_call:
    inputs:
      targets:
        description: Files, folders, solvers or ids, and any options, with spaces between them
        type: string
        required: true
      command:
        description: verify or suite
        type: string
        default: verify
      macos:
        description: Whether to run on macOS as well
        type: boolean
        default: true

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # In a copy, put yours between the quotes. None means every shipped experiment.
  TARGETS: ${{ inputs.targets || '' }}
  COMMAND: ${{ inputs.command || 'verify' }}
  # One commit, which holds the history and the default branch's latest results.
  STORE: refs/heads/stillwater-history

  # Puts `stillwater` on the PATH: this checkout's, the project's dependency, a packed one at the
  # project's root, or the one from which this workflow was called.
  INSTALL: |
    about() { node -p "try { const p = require('./package.json'); $1 } catch { '' }"; }
    bin=$RUNNER_TEMP/bin
    mkdir -p "$bin"
    echo "$bin" >> "$GITHUB_PATH"
    if [[ $(about p.name) == stillwater ]]; then
      printf '#!/bin/bash\nexec npx -y deno@2.9.6 run -A %q "$@"\n' "$PWD/main.ts" > "$bin/stillwater"
      chmod +x "$bin/stillwater"
      exit
    fi
    if [[ $(about '"stillwater" in { ...p.dependencies, ...p.devDependencies }') == true ]]; then
      if [[ -f package-lock.json ]]; then npm ci; else npm install --no-package-lock; fi
      ln -sf "$PWD/node_modules/.bin/stillwater" "$bin"
      exit
    fi
    package=$(find "$PWD" -maxdepth 1 -name 'stillwater-*.tgz' | sort | tail -n 1)
    if [[ -z $package && -n $CALLED_FROM && $CALLED_FROM != "$GITHUB_REPOSITORY" ]]; then
      package=git+$GITHUB_SERVER_URL/$CALLED_FROM.git#$CALLED_AT
    fi
    if [[ -z $package ]]; then
      echo "::error::Stillwater is not here; add it to package.json, or commit its .tgz at the root"
      exit 1
    fi
    npm install --prefix "$RUNNER_TEMP/package" "$package"
    ln -sf "$RUNNER_TEMP/package/node_modules/.bin/stillwater" "$bin"

  # Prints the commit of STORE, or nothing if there is none yet. Any other failure is one, since a
  # history that is begun again would replace the old.
  FETCH: |
    listed=$(git ls-remote origin "$STORE")
    [[ -n $listed ]] || exit 0
    git fetch --quiet --depth 1 origin "$STORE"
    git rev-parse FETCH_HEAD

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: ~/.cache/stillwater
          key: stillwater-${{ runner.os }}-${{ matrix.shard }}-${{ github.sha }}
          restore-keys: stillwater-${{ runner.os }}-${{ matrix.shard }}-
      - name: Install
        run: bash -eo pipefail -c "$INSTALL"
        env:
          CALLED_FROM: ${{ fromJSON(toJSON(job)).workflow_repository }}
          CALLED_AT: ${{ fromJSON(toJSON(job)).workflow_sha }}
      - name: Verify
        run: |
          read -r -d '' -a targets <<< "$TARGETS" || true
          stillwater "$COMMAND" "${targets[@]}" --shard "$SHARD" --out "$RUNNER_TEMP/shard"
        env:
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: stillwater-shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/shard/results.json
          overwrite: true

  # Apple silicon. This job is untested, as Stillwater is on macOS altogether. So it fails nothing,
  # and its results stay out of the history. Remove continue-on-error once you have seen it pass.
  macos:
    if: ${{ toJSON(inputs.macos) != 'false' }}
    runs-on: macos-latest
    continue-on-error: true
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: ~/.cache/stillwater
          key: stillwater-${{ runner.os }}-${{ github.sha }}
          restore-keys: stillwater-${{ runner.os }}-
      - name: Install
        run: bash -eo pipefail -c "$INSTALL"
        env:
          CALLED_FROM: ${{ fromJSON(toJSON(job)).workflow_repository }}
          CALLED_AT: ${{ fromJSON(toJSON(job)).workflow_sha }}
      - name: Verify
        run: |
          read -r -d '' -a targets <<< "$TARGETS" || true
          stillwater "$COMMAND" "${targets[@]}" --out "$RUNNER_TEMP/macos"

  # A failed check is reported too. A shard that left no results fails the merge.
  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    outputs:
      merged: ${{ steps.merge.outputs.merged }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install
        run: bash -eo pipefail -c "$INSTALL"
        env:
          CALLED_FROM: ${{ fromJSON(toJSON(job)).workflow_repository }}
          CALLED_AT: ${{ fromJSON(toJSON(job)).workflow_sha }}
      - uses: actions/download-artifact@v4
        with:
          pattern: stillwater-shard-*
          path: ${{ runner.temp }}/shards
      - name: Merge
        id: merge
        run: |
          stillwater report "$RUNNER_TEMP"/shards/* --out "$RUNNER_TEMP/site" || status=$?
          if [[ -f $RUNNER_TEMP/site/index.html ]]; then echo merged=true >> "$GITHUB_OUTPUT"; fi
          exit "${status:-0}"
      # A check may be removed on purpose, so a comparison warns and does not fail.
      - name: Compare with the default branch
        if: ${{ !cancelled() && steps.merge.outputs.merged }}
        run: |
          stored=$(bash -eo pipefail -c "$FETCH")
          if [[ -z $stored ]]; then
            printf 'The default branch has no results to compare with yet.\n\n' >> "$GITHUB_STEP_SUMMARY"
            exit
          fi
          git show "$stored:results.json.gz" | gunzip > "$RUNNER_TEMP/default.json"
          stillwater compare "$RUNNER_TEMP/default.json" "$RUNNER_TEMP/site" >> "$GITHUB_STEP_SUMMARY" || status=$?
          [[ ${status:-0} == 1 ]] || exit "${status:-0}"
          echo "::warning::A verdict got worse or a check vanished; see the summary"
      - name: Summarise
        if: ${{ !cancelled() && steps.merge.outputs.merged }}
        run: cat "$RUNNER_TEMP/site/summary.md" >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.merge.outputs.merged }}
        with:
          name: stillwater-report
          path: ${{ runner.temp }}/site
          overwrite: true

  # The only job that writes to the repository, and it runs for the default branch alone. It is in no
  # concurrency group, which would cancel waiting runs; a push that loses a race is made again.
  history:
    needs: report
    if: ${{ !cancelled() && needs.report.outputs.merged && github.ref == format('refs/heads/{0}', github.event.repository.default_branch) }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install
        run: bash -eo pipefail -c "$INSTALL"
        env:
          CALLED_FROM: ${{ fromJSON(toJSON(job)).workflow_repository }}
          CALLED_AT: ${{ fromJSON(toJSON(job)).workflow_sha }}
      - uses: actions/download-artifact@v4
        with:
          name: stillwater-report
          path: ${{ runner.temp }}/site
      - name: Add to the history
        env:
          GIT_AUTHOR_NAME: github-actions[bot]
          GIT_AUTHOR_EMAIL: github-actions[bot]@users.noreply.github.com
          GIT_COMMITTER_NAME: github-actions[bot]
          GIT_COMMITTER_EMAIL: github-actions[bot]@users.noreply.github.com
        run: |
          site=$RUNNER_TEMP/site
          export GIT_INDEX_FILE=$RUNNER_TEMP/index
          keep() {
            blob=$(gzip -n < "$2" | git hash-object -w --stdin)
            git update-index --add --cacheinfo "100644,$blob,$1.gz"
          }
          for attempt in 1 2 3 4 5 6 7 8; do
            stored=$(bash -eo pipefail -c "$FETCH")
            rm -f "$GIT_INDEX_FILE" "$site/history.jsonl" "$site/report/history.html"
            latest=0
            if [[ -n $stored ]]; then
              git read-tree "$stored"
              git show "$stored:history.jsonl.gz" | gunzip > "$site/history.jsonl"
              latest=$(git show "$stored:run.gz" | gunzip)
            fi
            # Its exit code is that of the verdicts, which the job before has given.
            stillwater report "$site" --out "$site" --history "$site/history.jsonl" > /dev/null ||
              test -f "$site/report/history.html"
            keep history.jsonl "$site/history.jsonl"
            # A run that was overtaken adds its line, and leaves the newer results.
            if ((GITHUB_RUN_ID >= latest)); then
              keep results.json "$site/results.json"
              keep run <(echo "$GITHUB_RUN_ID")
            fi
            commit=$(git commit-tree -m "History up to $GITHUB_SHA" "$(git write-tree)")
            if git push --quiet --force-with-lease="$STORE:$stored" origin "$commit:$STORE"; then exit; fi
            sleep "$attempt"
          done
          echo "::error::$STORE cannot be pushed; allow this workflow to write and force-push it"
          exit 1
      - uses: actions/upload-pages-artifact@v3
        with:
          path: ${{ runner.temp }}/site

  pages:
    needs: history
    if: ${{ !cancelled() && needs.history.result == 'success' }}
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
