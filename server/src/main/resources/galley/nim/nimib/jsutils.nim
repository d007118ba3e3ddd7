## Interactive blocks, whose code is compiled with `nim js` and runs in the page.
##
## The blocks of a page form one program, whose script ends the page. `nbJsFromCodeOwnFile` and `nbKaraxCode` are
## programs of their own, and their scripts stand where the blocks do.

import std/macros
import ./sources, ./types, ../galley/[jscompiler, jssnippets, pieces, protocol, sites]

type
  Placement = enum
    inOrder, inBlock, atTop, ownFile

  JsBlock = ref object
    blk: NbBlock
    placement: Placement
    snippet: Snippet

const partials = {
  "nbJsFromCode": "{{>nbJsScriptNimSource}}",
  "nbJsFromCodeOwnFile": "{{>nbJsScriptNimSource}}{{>nbJsScript}}",
  "nbJsScriptNimSource": "{{#js_show_nim_source}}{{#js_show_nim_source_message}}<p>{{.}}</p>" &
    "{{/js_show_nim_source_message}}{{>nbCodeSource}}{{/js_show_nim_source}}",
  "nbJsScript": "{{&script}}"}

var jsBlocks: Table[pointer, JsBlock] ## By the address of the document's block.

proc jsOf(blk: NbBlock): JsBlock = jsBlocks.getOrDefault(cast[pointer](blk))

func addUnscoped(source: var JsSource, snippet: Snippet) =
  for statement in snippet.statements:
    source.add statement

func addScoped(source: var JsSource, snippet: Snippet) =
  for statement in snippet.statements:
    if statement.isImport:
      source.add statement
  source.add Statement(text: "block:\n  discard")
  for statement in snippet.statements:
    if not statement.isImport:
      source.add(statement, indentation = 2)

func programOf(blocks: seq[JsBlock]): JsSource =
  ## A template or a loop may repeat a block that declares names. Each repetition then gets a scope of its own, while
  ## a global block is included once.
  var counts: CountTable[string]
  template isRepeated(js: JsBlock): bool = js.snippet.identity != "" and counts[js.snippet.identity] > 1
  result.add Statement(text: prelude)
  for js in blocks:
    counts.inc js.snippet.identity
    if js.placement == atTop and not js.isRepeated:
      result.addUnscoped js.snippet
  for js in blocks:
    if js.placement == atTop:
      continue
    if js.placement == inBlock or js.isRepeated:
      result.addScoped js.snippet
    else:
      result.addUnscoped js.snippet

proc compileOwnFile(doc: var NbDoc, blk: var NbBlock) =
  if blk.jsOf != nil and blk.output == "":
    blk.output = compileToJs(programOf(@[blk.jsOf]), blk.site)
  blk.context["script"] = scriptAsHtml(blk.output)

proc addSharedScript(doc: var NbDoc) =
  var shared: seq[JsBlock]
  for blk in doc.blocks:
    if blk.jsOf != nil and blk.jsOf.placement != ownFile:
      shared.add blk.jsOf
  if shared.len > 0:
    let site = shared[0].blk.site
    doc.blocks.add NbBlock(command: "nbJsFromCodeOwnFile", output: compileToJs(programOf(shared), site), site: site)

proc newJsBlock(placement: Placement, code: string, snippet: Snippet, site: Site): NbBlock =
  result = NbBlock(command: if placement == ownFile: "nbJsFromCodeOwnFile" else: "nbJsFromCode", code: code,
    site: site, context: newContext(searchDirs = @[]))
  jsBlocks[cast[pointer](result)] = JsBlock(blk: result, placement: placement, snippet: snippet)

proc addJsBlock(doc: var NbDoc, blk: NbBlock) =
  if "compileNimToJs" notin doc.renderProcs:
    for (name, partial) in partials:
      discard doc.partials.hasKeyOrPut(name, partial)
    discard doc.renderPlans.hasKeyOrPut("nbJsFromCode", @["highlightCode"])
    discard doc.renderPlans.hasKeyOrPut("nbJsFromCodeOwnFile", @["compileNimToJs", "highlightCode"])
    doc.renderProcs["compileNimToJs"] = compileOwnFile
    doc.saveHooks.add addSharedScript
  doc.blocks.add blk
  doc.blk = blk

macro bodyText(arguments: varargs[untyped]): string =
  if arguments.len == 0: newLit("") else: newCall(bindSym"getCode", arguments[^1])

template addJs(placement: Placement, arguments: varargs[untyped]) =
  addJsBlock(nb, newJsBlock(placement, bodyText(arguments), toSnippet(arguments), statementSite()))

template nbJsFromCode*(args: varargs[untyped]) =
  ## Adds code to the page's program. The arguments before the code are the page's variables that the code uses.
  addJs(Placement.inOrder, args)

template nbJsFromCodeInBlock*(args: varargs[untyped]) =
  addJs(Placement.inBlock, args)

template nbJsFromCodeGlobal*(args: varargs[untyped]) =
  addJs(Placement.atTop, args)

template nbJsFromCodeOwnFile*(args: varargs[untyped]) =
  addJs(Placement.ownFile, args)

template nbCodeToJs*(args: varargs[untyped]) =
  addJs(Placement.inOrder, args)

proc newStringBlock(code: string, site: Site): NbBlock =
  newJsBlock(inOrder, code, Snippet(statements: @[toStatement(code, site)]), site)

proc addString(script: NbBlock, code: string, site: Site) =
  if script.jsOf == nil:
    report Severity.error, "addStringToJs needs an interactive block", "make the block with nbJsFromStringInit", site
    return
  script.code.add "\n" & code
  script.jsOf.snippet.statements.add toStatement(code, site)

template nbJsFromStringInit*(body: string): NbBlock =
  ## A block of Nim source for the page's program. `addToDocAsJs` adds the block to the document.
  newStringBlock(body, statementSite())

template addStringToJs*(script: NbBlock, body: string) =
  addString(script, body, statementSite())

template addToDocAsJs*(script: NbBlock) =
  addJsBlock(nb, script)

template nbJsFromString*(body: string) =
  addJsBlock(nb, nbJsFromStringInit(body))

template nbJsShowSource*(message = "") =
  ## Shows the Nim code of the latest block, which is an interactive block.
  nb.blk.context["js_show_nim_source"] = true
  nb.blk.context["js_show_nim_source_message"] = message

template nbCodeToJsShowSource*(message = "") =
  nbJsShowSource(message)

proc addKaraxBlock(doc: var NbDoc, code: string, snippet: Snippet, site: Site) =
  let id = "karax-" & $doc.newId
  # Karax replaces its root element. The outer element stays, so that a live update can place the blocks around it.
  doc.blocks.add NbBlock(command: "nbRawHtml", site: site, output: "<div><div id=\"" & id & "\"></div></div>")
  const karaxPrelude = staticRead("../galley/karax_prelude.nim")
  let start = Statement(text: "const karaxRoot = \"" & id & "\"\n" & karaxPrelude, marks: @[(0, 0, site)])
  doc.addJsBlock newJsBlock(ownFile, code, Snippet(statements: start & snippet.statements), site)

template nbKaraxCode*(args: varargs[untyped]) =
  ## Adds a component of the package karax. The code gives the component's markup in `karaxHtml`.
  addKaraxBlock(nb, bodyText(args), toSnippet(args), statementSite())

template nbHappyxCode*(args: varargs[untyped]) =
  {.error: "Galley does not cover nimib's nbHappyxCode. Add the root element with nbRawHtml, and the application " &
    "with nbJsFromCodeOwnFile.".}
