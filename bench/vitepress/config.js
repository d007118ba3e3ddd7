// The settings of the VitePress site. The benchmark writes site.json beside a copy of this file.

import site from "./site.json";

/** Vue would take two braces for the start of an expression. */
function escapeBraces(markdown) {
  for (const name of ["text", "code_inline"]) {
    const render = markdown.renderer.rules[name];
    markdown.renderer.rules[name] = (...args) => render(...args).replaceAll("{{", "&#123;&#123;");
  }
}

export default {
  ...site,
  srcDir: "pages",
  markdown: { html: false, attrs: { disable: true }, config: escapeBraces },
  // Vue would otherwise import each image, and fail on any that is missing.
  vue: { template: { transformAssetUrls: false } },
};
