## The statements that declare a book's contents: `entry`, `section` and `draft` inside `initToc`.

import std/[os, strutils]
import ./entries, ./paths, ./types, ../galley/sites

export os.splitFile, os.normalizedPath, paths.formatFileName, paths.joinPath

proc chapterPath(folders: seq[string], file: string): string =
  let parts = file.replace('\\', '/').splitFile
  if parts.name == "": "" else: joinPath(folders, parts.dir / formatFileName(parts))

func addEntry(toc: var Toc, levels: seq[int], title, path: string, numbered: bool, site: Site) =
  toc.entries.add Entry(title: title, path: path, levels: levels, isNumbered: numbered, isDraft: path == "", site: site)

template initToc*(body: untyped): Toc =
  ## As in nimibook, `body` can use the variables `toc`, `levels` and `folders`.
  block:
    var toc {.inject.}: Toc
    var levels {.inject, used.} = @[1]
    var folders {.inject, used.}: seq[string]
    body
    toc

template entry*(label, rfile: string, numbered = true) =
  ## Adds a chapter. `rfile` is relative to the folder of the enclosing section's file.
  addEntry(toc, levels, label, chapterPath(folders, rfile), numbered, statementSite())
  levels[^1] += ord(numbered)

template draft*(label: string, numbered = true) =
  entry(label, "", numbered)

template section*(label, rfile: string, sectionBody: untyped) =
  ## Adds a chapter, and below it the entries of `sectionBody`.
  addEntry(toc, levels, label, chapterPath(folders, rfile), true, statementSite())
  folders.add splitFile(replace(rfile, '\\', '/')).dir
  levels.add 1
  sectionBody
  discard folders.pop
  discard levels.pop
  inc levels[^1]

func showToc*(book: Book): string =
  ## The contents as an indented list.
  for entry in book.toc.entries:
    result.add book.renderLine(entry) & "\n"
