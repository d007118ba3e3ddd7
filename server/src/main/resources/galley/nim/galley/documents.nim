## The start and the end of a document: what `nbInit` and `nbSave` do.

import std/[os, strutils]
import ./frame, ./pieces, ./protocol, ./sites, ../mustachepkg/values, ../nimib/[renders, themes, types]

var isSaved = false
let startDir = getCurrentDir()

proc startDocument*(thisFileRel: string, site: Site): NbDoc =
  result.initDir = AbsoluteDir(getCurrentDir())
  result.cfgDir = AbsoluteDir(requested("root"))
  result.cfg = NbConfig(srcDir: requested("srcDir"), homeDir: requested("homeDir"))
  # The compiler resolves symbolic links, so its name for the page need not be below srcDir.
  result.thisFile = result.srcDir / RelativeFile(if thisFileRel == "": requested("page") else: thisFileRel)
  if fileExists(result.thisFile):
    result.source = readFile(result.thisFile)
  result.filename = result.thisFileRel.string.changeFileExt("html")
  result.origin.site = site
  result.origin.filename = result.filename
  result.templateDirs = @["./", "./templates/"]
  result.context = newContext(searchDirs = @[])
  result.doc.context = result.context
  result.context["path_to_root"] = result.srcDirRel.string
  result.addFramePartials
  result.useHtmlBackend
  setCurrentDir result.homeDir

proc recordTheme*(doc: var NbDoc, name: string, site: Site) =
  ## Remembers what the theme has set, once the theme has run.
  doc.origin.themeName = if '\n' in name or ' ' in name: "of this page" else: name
  doc.origin.themeSite = if site.isInBook: site else: (doc.origin.site.filename, doc.origin.site.line, -1)
  doc.origin.themeKeys = doc.context.unreadKeys
  doc.origin.themePartials = doc.partials

proc pathFromHome*(doc: NbDoc, path: string): string =
  ## The path from `homeDir`. The page runs in a stand-in for that folder, while its sources are in the book itself.
  let home = doc.homeDir.string
  let original = doc.cfgDir.string / home.expandFilename.relativePath(startDir)
  path.relativePath(if path.isRelativeTo(home.parentDir): home else: original)

proc emitHtml(html: string, site: Site) =
  if html != "":
    emit Piece(kind: PieceKind.html, text: html), site

proc emitBlocks(doc: var NbDoc): int =
  ## Returns the number of pieces.
  for index in 0 ..< doc.blocks.len:
    var blk = doc.blocks[index]
    if not blk.site.isInBook:
      blk.site = doc.origin.site
    for piece in splitPieces(doc.render(blk)):
      if "/" & markdownElement in piece.text:
        report Severity.warning, "this block uses the HTML of a text block as a string, which Galley cannot supply",
          "Galley renders Markdown after the page has run; use the HTML only as the content of an element", blk.site
      emit piece, blk.site
      inc result

proc saveDocument*(doc: var NbDoc, site: Site) =
  if doc.filename != doc.origin.filename:
    const hint = "a chapter is one page, and its address comes from the book's contents"
    if isSaved:
      report Severity.warning, "Galley does not write the further page " & doc.filename, hint, site
      writePage()
      return
    report Severity.note, "setting nb.filename has no effect in Galley", hint, site
  isSaved = true
  for hook in doc.saveHooks:
    hook doc
  let context = doc.context
  if context["latex"].castStr notin ["", latex] and context["latex"].kind == vkString:
    report Severity.note, "the tags in the value \"latex\" have no effect in Galley",
      "Galley typesets the formulas with its own copy of KaTeX", context.assignmentSite("latex")
  let title = if context.assignmentSite("title").isInBook: context["title"].castStr else: ""
  startPage(title, context["latex"].castBool, context["mathjax_support"].castBool)
  let frame = doc.frameAdditions
  emitHtml frame.before, frame.site
  if doc.emitBlocks == 0:
    report Severity.warning, "the page is empty, because it has no blocks to show at nbSave",
      "add blocks such as nbText between nbInit and nbSave", site
  emitHtml frame.after, frame.site
  doc.reportUnused
  writePage()
