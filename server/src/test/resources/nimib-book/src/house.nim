import std/os
import nimib

proc useHouse*(doc: var NbDoc) =
  doc.partials["document"] = "<html>{{#blocks}}{{&.}}{{/blocks}}</html>"
  doc.context["accent"] = "red"
  doc.templateDirs = @[doc.srcDir.string / "templates"]
  doc.partials["trial"] = """<aside class="{{kind}}">{{>nbCodeSource}}{{>nbCodeOutput}}{{&outputToHtml}}</aside>"""
  doc.renderPlans["trial"] = @["highlightCode", "mdOutputToHtml"]

template trial*(kind: string, body: untyped) =
  newNbCodeBlock("trial", body):
    nb.blk.context["kind"] = kind
    captureStdout(nb.blk.output):
      body

template scoped*(body: untyped) =
  nbCode:
    block: # A scope.
      body

template section*(name: string, body: untyped) =
  nbRawHtml "<section id=\"" & name & "\">"
  body
  nbRawHtml "</section>"
