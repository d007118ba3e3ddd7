## A book's settings. Galley reads `nimib.toml` itself, and hands the values to the program.

import std/[json, os]
import ./types, ../nimib/paths, ../galley/protocol

proc loadConfig*(book: var Book) =
  book.initDir = AbsoluteDir(rootStandIn)
  book.cfgDir = AbsoluteDir(requested("root"))
  book.nbCfg.srcDir = requested("srcDir").relativePath(requested("root"))
  book.nbCfg.homeDir = requested("homeDir").relativePath(rootStandIn)
  let config = readBook(){"config"}
  for name, value in book.cfg.fieldPairs:
    value = config{name}.getStr

func renderConfig*(book: Book): string =
  ## The book's folders and main settings, as the text of a `nimib.toml`.
  func setting(name, value: string): string = name & " = " & escapeJson(value) & "\n"
  "[nimib]\n" & setting("srcDir", book.nbCfg.srcDir) & setting("homeDir", book.nbCfg.homeDir) &
    "\n[nimibook]\n" & setting("language", book.language) & setting("title", book.title) &
    setting("description", book.description)
