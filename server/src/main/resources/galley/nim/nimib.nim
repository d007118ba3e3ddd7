## Galley's stand-in for nimib 0.3. A page is a program that adds blocks to the document `nb`:
##
## .. code-block:: nim
##   nbInit
##   nbText: "# A sum"
##   nbCode: echo 1 + 2
##   nbSave
##
## `nbSave` hands the blocks to Galley, which renders them as it renders any chapter.

import std/[jsonutils, macros, sugar]
import ./nimib/[blocks, boost, capture, docs, jsutils, renders, sources, themes, types]
import ./galley/[documents, pieces, sites]

export blocks, boost, docs, jsonutils, jsutils, sugar, types
export captureStdout, renders.render, darkMode, disableHighlightJs, `title=`, useLatex

type NbCode* = NbBlock ## nimib 0.4 needs the conversion in `nb.blk.NbCode.code`.

template moduleAvailable*(module: untyped): bool =
  compiles:
    import module

template nbInit*(theme: untyped = useDefault, backend: untyped = useHtmlBackend, thisFileRel = "") =
  ## Declares the document `nb`, and makes `homeDir` the working folder.
  var nb {.inject.} = startDocument(thisFileRel, statementSite())
  backend(nb)
  theme(nb)
  recordTheme(nb, astToStr(theme), calleeSite(theme(nb)))

template nbInitMd*(thisFileRel = "") =
  {.error: "Galley does not cover nimib's nbInitMd, which writes a Markdown file; use nbInit".}

template nbSave*() =
  saveDocument(nb, statementSite())

template newNbCodeBlock*(cmd: string, body, blockImpl: untyped) =
  ## Adds a block whose code is the text of `body`. The partial `cmd` renders the block.
  newNbBlock(cmd, true, nb, nb.blk, body, blockImpl)

template newNbSlimBlock*(cmd: string, blockImpl: untyped) =
  ## Adds a block without code.
  newNbBlock(cmd, false, nb, nb.blk, "", blockImpl)

template nbCode*(body: untyped) =
  newNbCodeBlock("nbCode", body):
    captureStdout(nb.blk.output, body)

template nbCapture*(body: untyped) =
  newNbCodeBlock("nbCapture", body):
    captureStdout(nb.blk.output, body)

template nbCodeInBlock*(body: untyped) =
  block:
    nbCode(body)

template nbCodeSkip*(body: untyped) =
  newNbCodeBlock("nbCodeSkip", body):
    discard

template nimibCode*(body: untyped) =
  ## Shows code that makes blocks, and then those blocks.
  newNbCodeBlock("nimibCode", body):
    discard
  body

template nbCodeDisplay*(tmplCall, body: untyped) =
  ## Hands `body` to another template, and then shows it.
  tmplCall:
    body
  nbCodeSkip(body)

template nbCodeAnd*(tmplCall, body: untyped) =
  ## Shows and runs `body`, and then hands it to another template.
  nbCode(body)
  tmplCall:
    body

template nbClearOutput*() =
  if nb.blk != nil:
    nb.blk.output = ""
    nb.blk.context["output"] = ""

proc addText(doc: var NbDoc, command, text: string, site: Site) =
  ## A procedure, unlike a template, adds next to nothing to the C code of a page with many blocks.
  newNbBlock(command, false, doc, doc.blk, ""):
    doc.blk.output = text
    doc.blk.site = site

template nbText*(text: string) =
  addText(nb, "nbText", text, statementSite())

template nbTextWithCode*(body: untyped) =
  newNbCodeBlock("nbText", body):
    nb.blk.output = body

template nbRawHtml*(content: string) =
  addText(nb, "nbRawHtml", content, statementSite())

template nbRawOutput*(content: string) =
  nbRawHtml(content)

template nbShow*(obj: untyped) =
  nbRawHtml(obj.toHtml())

template nbShow*() =
  nbSave()

template wrapInDiv(classes, styles: string, body: untyped) =
  nbRawHtml("<div class=\"" & escapeHtml(classes) & "\" style=\"" & escapeHtml(styles) & "\">")
  body
  nbRawHtml("</div>")

template wrapInDiv(body: untyped) =
  wrapInDiv("", "", body)

template nbDiv*(arguments: varargs[untyped]) =
  ## nimib 0.4's `nbDiv: body` and `nbDiv(classes, styles): body`. With `varargs`, a book's own `nbDiv` is preferred.
  wrapInDiv(arguments)

proc describeImage(doc: NbDoc, url, caption, alt, width, height: string) =
  for (key, value) in {"url": doc.relToRoot(url), "caption": caption, "alt_text": (if alt == "": caption else: alt),
      "width": width, "height": height}:
    doc.blk.context[key] = value

template nbImage*(url: string, caption = "", alt = "", width = "", height = "") =
  newNbSlimBlock("nbImage"):
    describeImage(nb, url, caption, alt, width, height)

proc describeMedia(doc: NbDoc, url, mediaType: string, autoplay, muted, loop: bool) =
  doc.blk.context["url"] = doc.relToRoot(url)
  doc.blk.context["type"] = mediaType
  for (flag, isSet) in {"autoplay": autoplay, "muted": muted, "loop": loop}:
    doc.blk.context[flag] = if isSet: flag else: ""

template nbVideo*(url: string, typ = "", autoplay = false, muted = false, loop = false, filetype = "") =
  ## `filetype` is nimib 0.4's name for `typ`. Without a type, the browser goes by the file.
  newNbSlimBlock("nbVideo"):
    describeMedia(nb, url, typ & filetype, autoplay, muted, loop)

template nbAudio*(url: string, typ = "", autoplay = false, muted = false, loop = false, filetype = "") =
  newNbSlimBlock("nbAudio"):
    describeMedia(nb, url, typ & filetype, autoplay, muted, loop)

proc describeFile(blk: NbBlock, name: string) =
  blk.context["filename"] = name
  blk.context["ext"] = getExt(name)
  blk.context["content"] = readFile(name)

proc writeAndDescribeFile(blk: NbBlock, name, content: string) =
  writeFile(name, content)
  blk.describeFile name

template nbFile*(name: string) =
  ## Shows a file.
  newNbSlimBlock("nbFile"):
    describeFile(nb.blk, name)

macro isText(content: untyped): bool =
  ## Whether `content` is a string and not code. A mistake in a lone expression is an error, and does not make it code.
  var only = content
  while only.kind == nnkStmtList and only.len == 1:
    only = only[0]
  if only.kind in expressionKinds:
    quote: typeof(`content`) is string
  else:
    quote: compiles((let text: string = (block: `content`)))

template nbFile*(name: string, content: untyped) =
  ## Writes a file and shows it. The content is a string, or else code, which is not run.
  when isText(content):
    newNbSlimBlock("nbFile"):
      writeAndDescribeFile(nb.blk, name, content)
  else:
    newNbCodeBlock("nbFile", content):
      writeAndDescribeFile(nb.blk, name, nb.blk.code)

template nbInitPython*() =
  ## Declares `nbPython`, which needs the package nimpy.
  import nimpy
  let nbPythonBuiltins {.inject.} = pyBuiltinsModule()

  template nbPython(pythonStr: string) {.inject, used.} =
    newNbSlimBlock("nbPython"):
      nb.blk.code = pythonStr
      captureStdout(nb.blk.output):
        discard nbPythonBuiltins.exec(nb.blk.code)
        discard nbPythonBuiltins.exec("__import__('sys').stdout.flush()")

template relPath*(path: AbsoluteFile | AbsoluteDir): string =
  pathFromHome(nb, path.string)

template nbDoc*(): NbDoc = nb
template nbBlock*(): NbBlock = nb.blk
template nbHomeDir*(): AbsoluteDir = nb.homeDir
