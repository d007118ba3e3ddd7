## What can be asked about an entry of the contents.

import std/[os, strutils]
import ./types

func number*(entry: Entry): string =
  ## The entry's number, such as `2.1.`, or the empty string if the entry is not numbered.
  if entry.isNumbered: entry.levels.join(".") & "." else: ""

func url*(entry: Entry): string =
  ## The address of the entry's page, relative to the site's root.
  if entry.path == "": "" else: entry.path.changeFileExt("html").replace('\\', '/')

func srcPath*(book: Book, entry: Entry): string = book.srcDir / entry.path
proc outPath*(book: Book, entry: Entry): string = book.homeDir / entry.url
proc hasSrc*(book: Book, entry: Entry): bool = fileExists(book.srcPath(entry))

proc hasOut*(book: Book, entry: Entry): bool =
  ## Galley makes a page of every entry that has a file.
  book.hasSrc(entry)

func renderLine*(book: Book, entry: Entry): string =
  ## The entry as a line of an indented list.
  spaces(2 * entry.levels.len) & strip(entry.number & " [" & entry.title & "](" & entry.path & ")")

func nearestUrl(book: Book, index, step: int): string =
  var position = index + step
  while position in 0 ..< book.toc.entries.len and result == "":
    result = book.toc.entries[position].url
    position += step

func prevEntryUrl*(book: Book, index: int): string =
  ## The address of the last page before the entry at `index`, or the empty string. Drafts are passed over.
  book.nearestUrl(index, -1)

func nextEntryUrl*(book: Book, index: int): string =
  ## The address of the first page after the entry at `index`, or the empty string. Drafts are passed over.
  book.nearestUrl(index, 1)
