## A document and its blocks.

import std/[os, tables]
import ../mustache, ./paths, ../galley/[protocol, sites]

export mustache, tables, paths

type
  NbBlock* = ref object
    command*: string ## The name of the block's partial and of its render plan.
    code*, output*: string
    context*: Context
    site*: Site ## The statement that made the block.
    finished*: tuple[code, output: string] ## The code and the output at the end of that statement.

  NbOptions* = object
    ## nimib's command line. Galley starts a page without arguments, so every option is empty.
    skipCfg*, show*: bool
    cfgName*, srcDir*, homeDir*, filename*: string

  NbConfig* = object
    srcDir*, homeDir*: string

  NbRenderProc* = proc (doc: var NbDoc, blk: var NbBlock) {.nimcall.}

  Origin = object
    ## How the document started out, which tells the settings of its theme from those of its page.
    site*, themeSite*: Site
    filename*, themeName*: string
    themeKeys*: seq[string]
    themePartials*: Table[string, string]

  NbDoc* = object
    thisFile*: AbsoluteFile
    filename*, source*: string
    initDir*, cfgDir*: AbsoluteDir
    options*: NbOptions
    cfg*: NbConfig
    blk*: NbBlock ## The block that is being made, or else the latest block.
    blocks*: seq[NbBlock]
    context*: Context
    doc*: tuple[context: Context] ## nimib 0.4 has the context at `nb.doc.context`.
    partials*: Table[string, string]
    templateDirs*: seq[string]
    renderPlans*: Table[string, seq[string]]
    renderProcs*: Table[string, NbRenderProc]
    id: int
    origin*: Origin
    saveHooks*: seq[proc (doc: var NbDoc) {.nimcall.}] ## Called by `nbSave` before it renders the blocks.

func thisDir*(doc: NbDoc): AbsoluteDir = doc.thisFile.splitFile.dir
func srcDir*(doc: NbDoc): AbsoluteDir = doc.cfgDir / RelativeDir(doc.cfg.srcDir)
func homeDir*(doc: NbDoc): AbsoluteDir = doc.cfgDir / RelativeDir(doc.cfg.homeDir)
proc thisFileRel*(doc: NbDoc): RelativeFile = doc.thisFile.relativeTo(doc.srcDir)
proc srcDirRel*(doc: NbDoc): RelativeDir = doc.srcDir.relativeTo(doc.thisDir)

proc rawCfg*(doc: NbDoc): string =
  ## The text of `nimib.toml`, or the empty string in a book without that file.
  let file = doc.cfgDir.string / "nimib.toml"
  addInput file
  if fileExists(file): readFile(file) else: ""

func newId*(doc: var NbDoc): int =
  ## A number that this document has not handed out before.
  result = doc.id
  inc doc.id
