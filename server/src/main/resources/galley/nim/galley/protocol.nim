## The exchange with Galley: the request that a program is started with, and the `page.json` that it answers with.

import std/[json, os]
import ./sites

type
  Severity* {.pure.} = enum
    error, warning, note

  PieceKind* {.pure.} = enum
    markdown, code, output, html, script

  Piece* = object
    ## A block as Galley's pipeline takes it. One block of nimib's may become several pieces.
    kind*: PieceKind
    text*, language*, title*: string

var
  request: JsonNode
  page = newJObject()

proc requested*(key: string): string =
  ## A path from the request: `root`, `page`, `srcDir`, `homeDir`, `output`, `book`, `cache` or `modules`.
  if request == nil:
    if not existsEnv("GALLEY_REQUEST"):
      quit "This program was compiled with Galley's nimib modules, so only Galley can run it."
    request = parseJson(readFile(getEnv("GALLEY_REQUEST")))
  request{key}.getStr

proc append(key: string, item: JsonNode) =
  if key notin page:
    page[key] = newJArray()
  page[key].add item

proc at(item: JsonNode, site: Site): JsonNode =
  result = item
  result["file"] = %(if site.isInBook: site.filename else: mainFile)
  result["line"] = %(if site.isInBook: site.line else: 1)

proc report*(severity: Severity, message, hint: string, site: Site) =
  append "problems", at(%*{"severity": $severity, "message": message, "hint": hint}, site)

proc addInput*(path: string) =
  ## Makes the page depend on a file, which need not exist.
  append "inputs", %absolutePath(path)

proc addContentsEntry*(title, path: string, depth: int, numbered: bool, site: Site) =
  append "contents", at(%*{"title": title, "path": path, "depth": depth, "numbered": numbered}, site)

proc readBook*(): JsonNode =
  ## The book's `config` and `contents`. A page that reads them is run again when they change.
  page["readsBook"] = %true
  parseJson(readFile(requested("book")))

proc startPage*(title: string, latex, mathJax: bool) =
  ## Sets what applies to the whole page, and discards the pieces of an earlier `nbSave`.
  page["title"] = %title
  page["latex"] = %latex
  page["mathJax"] = %mathJax
  page["blocks"] = newJArray()

proc emit*(piece: Piece, site: Site) =
  append "blocks",
    at(%*{"kind": $piece.kind, "text": piece.text, "language": piece.language, "title": piece.title}, site)

proc writePage*() =
  writeFile(requested("output"), $page)
