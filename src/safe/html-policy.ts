export interface HtmlPolicy {
  /** Really gives a `TrustedHTML`, which TypeScript's DOM types do not know. */
  createHTML(markup: string): string;
  createScriptURL(url: string): string;
}

interface TrustedTypesGlobal {
  trustedTypes?: { createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy };
}

const rules: HtmlPolicy = {
  createHTML: (markup) => markup,
  // DOMPurify accepts no policy without this rule.
  createScriptURL: () => '',
};

let policy: HtmlPolicy | undefined;

/** The Trusted Types policy `cellwork`. It checks nothing, so it is only for SafeHtml and for the sanitiser's parser. */
export function htmlPolicy(): HtmlPolicy {
  return (policy ??= (globalThis as TrustedTypesGlobal).trustedTypes?.createPolicy('cellwork', rules) ?? rules);
}
