## What `nbKaraxCode` puts before a block's code. `karaxRoot` is the id of the element that the block draws into.

import karax/[compact, jstrutils, karax, karaxdsl, kbase, kdom, vdom]

var afterRender: proc ()

template postRender(body: untyped) =
  afterRender = proc () =
    body

template karaxHtml(body: untyped) =
  proc createDom(): VNode =
    buildHtml(tdiv):
      body
  setRenderer(createDom, cstring(karaxRoot), afterRender)
