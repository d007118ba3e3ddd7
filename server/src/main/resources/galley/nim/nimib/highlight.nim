## Prepares code for a partial.

import ../galley/pieces

func highlightNim*(code: string): string =
  ## The code as HTML. Galley adds the colours when it finds the result in `<pre><code class="nim">`.
  escapeHtml(code)
