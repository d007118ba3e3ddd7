## Paths whose type says whether they are absolute, and whether they name a file. nimib takes these types from the
## sources of Nim's compiler, which many installations lack.

import std/[hashes, os, strutils]
import ./pathutils

export pathutils

proc setCurrentDir*(dir: AbsoluteDir) = setCurrentDir(dir.string)
proc readFile*(file: AbsoluteFile | RelativeFile): string = readFile(file.string)
proc read*(file: AbsoluteFile | RelativeFile): string = readFile(file.string)
proc write*(file: AbsoluteFile | RelativeFile, content: string) = writeFile(file.string, content)
func endsWith*(file: AbsoluteFile | RelativeFile, suffix: string): bool = file.string.endsWith(suffix)
func startsWith*(file: AbsoluteFile | RelativeFile, prefix: string): bool = file.string.startsWith(prefix)
func name*(file: AbsoluteFile): string = file.string.splitFile.name
func hash*(path: AnyPath): Hash = hash(path.string)
proc getUser*(): string = getHomeDir().lastPathPart

func getExt*(path: string): string =
  ## The file's extension, without the dot.
  path.splitFile.ext.substr(1)

iterator walkDirRec*(dir: AbsoluteDir): AbsoluteFile =
  for file in walkDirRec(dir.string):
    yield AbsoluteFile(file)

proc findNimbleDir*(dir: AbsoluteDir): AbsoluteDir =
  ## The nearest folder at or above `dir` that holds a `.nimble` file, or else `dir`.
  for parent in parentDirs(dir.string):
    for entry in walkDir(parent):
      if entry.kind in {pcFile, pcLinkToFile} and entry.path.endsWith(".nimble"):
        return AbsoluteDir(parent)
  dir

template withDir*(dir: AbsoluteDir, body: untyped): untyped =
  let previous = getCurrentDir()
  setCurrentDir(dir)
  try:
    body
  finally:
    setCurrentDir(previous)
