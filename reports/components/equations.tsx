/** Typeset formulas, each beside its label. */

import type { VNode } from "preact";
import temml from "temml";

function Equation({ tex }: { tex: string }): VNode {
  try {
    const __html = temml.renderToString(tex, { displayMode: true, throwOnError: true });
    // deno-lint-ignore react-no-danger -- Temml escapes text, and untrusted it makes no links
    return <dd tabindex={0} dangerouslySetInnerHTML={{ __html }} />;
  } catch {
    return (
      <dd>
        <code>{tex}</code>
      </dd>
    );
  }
}

export function Equations({ of }: { of: readonly { label: string; tex: string }[] }): VNode {
  return (
    <dl class="facts equations">
      {of.map(({ label, tex }, i) => (
        <div key={i}>
          <dt>{label}</dt>
          <Equation tex={tex} />
        </div>
      ))}
    </dl>
  );
}
