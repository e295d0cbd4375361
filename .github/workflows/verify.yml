# Verifies in four shards, merges them, and publishes the report of the default branch to Pages.
# docs/ci.md says how to use it in another project.
name: Verify

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

env:
  TARGETS: "" # files, folders, solvers or ids; none means every shipped experiment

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
          key: stillwater-${{ matrix.shard }}-${{ github.sha }}
          restore-keys: stillwater-${{ matrix.shard }}-
      - name: Verify
        run: npx -y deno@2.9.6 task verify $TARGETS --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out out/shard-${{ matrix.shard }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: out/shard-${{ matrix.shard }}/results.json
          overwrite: true

  # A failed check is reported too. A shard that left no results fails the merge.
  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    outputs:
      site: ${{ steps.site.outcome }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: out
      - name: Merge
        run: npx -y deno@2.9.6 task report out/shard-* --out out/site
      - name: Summarise
        if: ${{ !cancelled() && hashFiles('out/site/summary.md') != '' }}
        run: cat out/site/summary.md >> "$GITHUB_STEP_SUMMARY"
      - id: site
        uses: actions/upload-pages-artifact@v3
        if: ${{ !cancelled() && hashFiles('out/site/index.html') != '' }}
        with:
          path: out/site

  pages:
    needs: report
    if: ${{ !cancelled() && needs.report.outputs.site == 'success' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch) }}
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
