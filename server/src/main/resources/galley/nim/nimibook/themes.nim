## The theme of a chapter. Galley draws the page around the chapter, so the theme only supplies values.

import std/json
import ./types as bookTypes, ../nimib/[themes as nimibThemes, types], ../galley/protocol
from ../mustachepkg/values import assignLazily

export document

proc addSetting(context: Context, key, setting: string) =
  ## Only a page that reads the value is run again when the book's settings change.
  context.assignLazily(key, proc (): Value = castValue(readBook(){"config", setting}.getStr))

proc useNimibook*(doc: var NbDoc) =
  doc.context["path_to_root"] = doc.srcDirRel.string & "/"
  doc.templateDirs = @[doc.srcDir.string & "/templates"]
  for setting, _ in BookConfig().fieldPairs:
    doc.context.addSetting(if setting == "title": "book_title" else: setting, setting)
