/** The frame of every page. */

import type { ComponentChildren, VNode } from "preact";
import { moment } from "../format.ts";
import { paperPath, PATHS, slug, useReport } from "../report.ts";

const ICON = "data:image/svg+xml," + encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">' +
    '<path d="M0 3h16v10q-4-6-8-2T0 9z" fill="#0b6a8f"/></svg>',
);

interface Props {
  title: string;
  /** The path of the entry in the navigation under which the page belongs. */
  under?: string;
  children: ComponentChildren;
}

export function Layout({ title, under, children }: Props): VNode {
  const { report, path, href } = useReport(), { papers, provenance } = report.results;
  const alone = report.mutants === "alone", data = alone ? PATHS.mutants : PATHS.results;
  const entries = [
    ...alone ? [] : [[PATHS.index, "Overview"]],
    ...report.results.suite ? [[PATHS.scorecard, "Scorecard"]] : [],
    ...papers.map((paper) => [paperPath(paper), paper.solver]),
    ...report.hasHistory ? [[PATHS.history, "History"]] : [],
    ...report.mutants ? [[PATHS.mutantsPage, "Mutants"]] : [],
    ...report.hasBenchmarks ? [[PATHS.performance, "Performance"]] : [],
  ];
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="generator" content={`Stillwater ${provenance.versions.stillwater}`} />
        <title>{title} · Stillwater</title>
        <link rel="icon" href={ICON} />
        <link rel="stylesheet" href={href(PATHS.style)} />
        <script defer src={href(PATHS.script)} />
      </head>
      <body>
        <header class="bar">
          <a class="brand" href={href(PATHS.index)}>Stillwater</a>
          <nav aria-label="Report">
            {entries.map(([to, name]) => (
              <a
                key={to}
                href={href(to)}
                aria-current={to === path ? "page" : to === under ? "true" : undefined}
              >
                {name}
              </a>
            ))}
          </nav>
        </header>
        <main>{children}</main>
        <footer>
          Stillwater {provenance.versions.stillwater} · profile {provenance.profile} ·{" "}
          {moment(provenance.started)} · every number is in <a href={href(data)}>{data}</a>
        </footer>
      </body>
    </html>
  );
}

interface SectionProps {
  title: string;
  /** How to read it. */
  lead?: ComponentChildren;
  children: ComponentChildren;
}

export function Section({ title, lead, children }: SectionProps): VNode {
  return (
    <section id={slug(title)}>
      <h2>{title}</h2>
      {lead && <p class="lead">{lead}</p>}
      {children}
    </section>
  );
}

/** A section's title, its content if it has any, and how to read it. */
export type Part = [title: string, content: VNode | VNode[] | false, lead?: string];

export function filled(parts: Part[]): Part[] {
  return parts.filter(([, content]) => content && [content].flat().length > 0);
}

export function Sections({ of }: { of: Part[] }): VNode {
  return (
    <>
      {of.map(([title, content, lead]) => (
        <Section key={title} title={title} lead={lead}>{content}</Section>
      ))}
    </>
  );
}

/** Names with their values; those without a value are left out. */
export function Facts({ facts }: { facts: [string, ComponentChildren][] }): VNode {
  return (
    <dl class="facts">
      {facts.filter(([, value]) => value).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Short items on one line, with a dot between them. */
export function Meta({ items }: { items: ComponentChildren[] }): VNode {
  return <p class="meta">{items.filter(Boolean).flatMap((item) => [" · ", item]).slice(1)}</p>;
}
