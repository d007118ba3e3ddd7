## The theme of a chapter. Galley draws the page around the chapter, so the theme only supplies values.

import ../nimib/[themes as nimibThemes, types]

export document

proc useNimibook*(doc: var NbDoc) =
  doc.context["path_to_root"] = doc.srcDirRel.string & "/"
  doc.templateDirs = @[doc.srcDir.string & "/templates"]
