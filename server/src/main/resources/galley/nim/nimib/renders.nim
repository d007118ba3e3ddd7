## The built-in partials, and the rendering of a block to HTML. The module `galley/pieces` recognises this markup.

import std/strutils
import ./highlight, ./types, ../galley/[mustachetags, pieces, protocol]

const
  codeAndOutput = "{{>nbCodeSource}}\n{{>nbCodeOutput}}"
  player = """ controls{{#autoplay}} autoplay{{/autoplay}}{{#muted}} muted{{/muted}}{{#loop}} loop{{/loop}}>""" &
    """<source src="{{url}}"{{#type}} type="{{type}}"{{/type}}>"""
  builtInPartials = {
    "nbText": "{{&outputToHtml}}",
    "nbCode": codeAndOutput,
    "nimibCode": codeAndOutput,
    "nbCodeSkip": "{{>nbCodeSource}}",
    "nbCapture": "{{>nbCodeOutput}}",
    "nbCodeSource": """<pre><code class="nohighlight hljs nim">{{&codeHighlighted}}</code></pre>""",
    "nbCodeOutput": """{{#output}}<pre class="nb-output">{{output}}</pre>{{/output}}""",
    "nbImage": """<figure class="nb-image"><img src="{{url}}" alt="{{alt_text}}"""" &
      """{{#width}} width="{{width}}"{{/width}}{{#height}} height="{{height}}"{{/height}}>""" &
      "<figcaption>{{caption}}</figcaption></figure>",
    "nbVideo": "<video" & player & "</video>",
    "nbAudio": "<audio" & player & "</audio>",
    "nbFile": """<pre class="nb-file">{{filename}}</pre><pre><code class="{{ext}} hljs">{{content}}</code></pre>""",
    "nbPython": """<pre><code class="python hljs">{{code}}</code></pre>{{>nbCodeOutput}}""",
    "nbRawHtml": "{{&output}}"}

proc mdOutputToHtml(doc: var NbDoc, blk: var NbBlock) =
  blk.context["outputToHtml"] = markdownAsHtml(blk.output)

proc highlightCode(doc: var NbDoc, blk: var NbBlock) =
  blk.context["codeHighlighted"] = highlightNim(blk.code)

proc useHtmlBackend*(doc: var NbDoc) =
  for (name, partial) in builtInPartials:
    doc.partials[name] = partial
  doc.renderPlans["nbText"] = @["mdOutputToHtml"]
  for command in ["nbCode", "nbCodeSkip", "nimibCode"]:
    doc.renderPlans[command] = @["highlightCode"]
  doc.renderProcs["mdOutputToHtml"] = mdOutputToHtml
  doc.renderProcs["highlightCode"] = highlightCode

proc useMdBackend*(doc: var NbDoc) =
  report Severity.note, "useMdBackend has no effect in Galley", "the page is rendered as HTML", doc.origin.site

proc applyLateChanges(blk: NbBlock) =
  ## Lets the partial see the code and the output that were assigned after the block's own statement.
  if blk.code != blk.finished.code and blk.context["code"].castStr == blk.finished.code:
    blk.context["code"] = blk.code
  let finishedOutput = blk.finished.output.strip(leading = false, chars = Newlines)
  if blk.output != blk.finished.output and blk.context["output"].castStr == finishedOutput:
    blk.context["output"] = blk.output.strip(leading = false, chars = Newlines)
  blk.finished = (blk.code, blk.output)

proc render*(nb: var NbDoc, blk: var NbBlock): string =
  ## Runs the block's render plan and then its partial. What goes wrong is reported at the block's statement.
  if blk.context == nil:
    blk.context = newContext(searchDirs = @[])
  blk.applyLateChanges
  blk.context.searchTable nb.partials
  blk.context.searchDirs nb.templateDirs
  let partial = if blk.command in nb.partials: nb.partials[blk.command] else: blk.context.read(blk.command)
  if partial == "" and blk.command notin nb.partials:
    report Severity.warning, "the block \"" & blk.command & "\" has no partial, so the page does not show it",
      "set nb.partials[\"" & blk.command & "\"] before nbSave", blk.site
    return
  for step in nb.renderPlans.getOrDefault(blk.command):
    if step in nb.renderProcs:
      nb.renderProcs[step](nb, blk)
    else:
      report Severity.note, "the step \"" & step & "\" in the render plan of \"" & blk.command & "\" is not defined",
        "set nb.renderProcs[\"" & step & "\"], or remove the step", blk.site
  if blk.command notin nb.renderPlans:
    # Without a plan, nimib would silently leave the code or the text out of a partial that asks for it.
    for (key, step) in {"codeHighlighted": NbRenderProc(highlightCode), "outputToHtml": NbRenderProc(mdOutputToHtml)}:
      if blk.context[key].castStr == "":
        step(nb, blk)
  try:
    result = partial.render(blk.context)
  except MustacheError as error:
    report Severity.error, "the partial of the block \"" & blk.command & "\" cannot be rendered: " & error.msg,
      "correct the mustache tags in the partial", blk.site

proc render*(nb: var NbDoc): string =
  ## The HTML of all blocks, without a page around them.
  for index in 0 ..< nb.blocks.len:
    var blk = nb.blocks[index]
    result.add nb.render(blk) & "\n"
