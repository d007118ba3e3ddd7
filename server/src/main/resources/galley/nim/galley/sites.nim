## Finds the statement of the book's that a block or a problem belongs to.

import std/[compilesettings, macros, strutils]

type Site* = tuple[filename: string, line, column: int]
  ## A place in a source file, in the form that `instantiationInfo` returns.

const
  modulesDir = currentSourcePath()[0 ..< ^len("galley/sites.nim")]
  mainFile* = querySetting(SingleValueSetting.projectFull)
  standardLibrary* = querySetting(SingleValueSetting.libPath)

func isInBook*(site: Site): bool =
  ## Whether the site is known, and is outside Galley's own modules.
  site.line > 0 and not site.filename.startsWith(modulesDir)

macro chooseSite(sites: varargs[typed]): Site =
  result = sites[0]
  for index in countdown(sites.len - 1, 0):
    if isInBook((sites[index][0][^1].strVal, sites[index][1][^1].intVal.int, 0)):
      if sites[index][0][^1].strVal == mainFile or result[0][^1].strVal != mainFile:
        result = sites[index]

template statementSite*(): Site =
  ## The statement whose templates are being expanded. That is the innermost call in the page's own file, or else the
  ## innermost call in another file of the book.
  chooseSite(instantiationInfo(-1, true), instantiationInfo(-2, true), instantiationInfo(-3, true),
    instantiationInfo(-4, true), instantiationInfo(-5, true), instantiationInfo(-6, true),
    instantiationInfo(-7, true), instantiationInfo(-8, true), instantiationInfo(-9, true))

macro calleeSite*(call: typed): Site =
  ## Where the procedure of a call is defined. The call is not made.
  let callee = if call.kind in nnkCallKinds and call[0].kind == nnkSym: call[0].getImpl else: call
  let info = callee.lineInfoObj
  newLit((filename: info.filename, line: info.line, column: info.column))
