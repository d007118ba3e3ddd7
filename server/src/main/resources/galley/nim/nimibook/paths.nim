## The paths of the entries in a book's contents.

import std/os

proc joinPath*(parts: seq[string], tail: string): string =
  normalizedPath(joinPath(parts & tail))

func formatFileName*(inputs: tuple[dir, name, ext: string]): string =
  ## The name of a chapter's file. A name without an extension means a `.nim` file.
  inputs.name & (if inputs.ext == "": ".nim" else: inputs.ext)
