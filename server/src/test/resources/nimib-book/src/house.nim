import std/os
import nimib

proc useHouse*(doc: var NbDoc) =
  doc.partials["document"] = "<html>{{#blocks}}{{&.}}{{/blocks}}</html>"
  doc.context["accent"] = "red"
  doc.templateDirs = @[doc.srcDir.string / "templates"]
  doc.partials["trial"] = """<aside class="{{kind}}">{{>nbCodeSource}}{{>nbCodeOutput}}{{&outputToHtml}}</aside>"""
  doc.partials["loud"] = "<b>{{shouted}}</b>"
  doc.renderPlans["loud"] = @["shout"]
  doc.renderProcs["shout"] = proc (doc: var NbDoc, blk: var NbBlock) = blk.context["shouted"] = blk.output & "!"

template trial*(kind: string, body: untyped) =
  newNbCodeBlock("trial", body):
    nb.blk.context["kind"] = kind
    captureStdout(nb.blk.output):
      body

template scoped*(body: untyped) =
  nbCode:
    block: # A scope.
      body

template part*(name: string, body: untyped) =
  nbRawHtml "<section id=\"" & name & "\">"
  body
  nbRawHtml "</section>"
