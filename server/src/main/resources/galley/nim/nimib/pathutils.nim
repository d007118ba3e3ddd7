## The part of the compiler's module `pathutils` that books use. A book can refer to the module by this name.

import std/os

type
  AbsoluteFile* = distinct string
  AbsoluteDir* = distinct string
  RelativeFile* = distinct string
  RelativeDir* = distinct string
  AnyPath* = AbsoluteFile | AbsoluteDir | RelativeFile | RelativeDir

func `$`*(path: AnyPath): string = path.string
func isEmpty*(path: AnyPath): bool = path.string == ""
func `==`*[T: AnyPath](left, right: T): bool = cmpPaths(left.string, right.string) == 0

func resolve(base, path: string): string =
  if path.isAbsolute: path else: base / path

func `/`*(base: AbsoluteDir, file: RelativeFile): AbsoluteFile = AbsoluteFile(resolve(base.string, file.string))
func `/`*(base: AbsoluteDir, dir: RelativeDir): AbsoluteDir = AbsoluteDir(resolve(base.string, dir.string))

proc relativeTo*(file: AbsoluteFile, base: AbsoluteDir, sep = DirSep): RelativeFile =
  RelativeFile(relativePath(file.string, base.string, sep))

proc relativeTo*(dir, base: AbsoluteDir, sep = DirSep): RelativeDir =
  RelativeDir(relativePath(dir.string, base.string, sep))

proc toAbsolute*(file: string, base: AbsoluteDir): AbsoluteFile = base / RelativeFile(file)
proc toAbsoluteDir*(path: string): AbsoluteDir = AbsoluteDir(absolutePath(path))

func splitFile*(file: AbsoluteFile): tuple[dir: AbsoluteDir, name, ext: string] =
  let (dir, name, ext) = splitFile(file.string)
  (AbsoluteDir(dir), name, ext)

func extractFilename*(file: AbsoluteFile): string = extractFilename(file.string)
func changeFileExt*[T: AbsoluteFile | RelativeFile](file: T, ext: string): T = T(changeFileExt(file.string, ext))
func addFileExt*[T: AbsoluteFile | RelativeFile](file: T, ext: string): T = T(addFileExt(file.string, ext))
func quoteShell*(path: AbsoluteFile | AbsoluteDir): string = quoteShell(path.string)
proc fileExists*(file: AbsoluteFile): bool = fileExists(file.string)
proc dirExists*(dir: AbsoluteDir): bool = dirExists(dir.string)
proc createDir*(dir: AbsoluteDir) = createDir(dir.string)
proc removeFile*(file: AbsoluteFile) = removeFile(file.string)
proc copyFile*(source, dest: AbsoluteFile) = copyFile(source.string, dest.string)
proc writeFile*(file: AbsoluteFile, content: string) = writeFile(file.string, content)
