## Deals with what a theme or a page sets for the frame, the part of the page around the chapter. Galley draws the
## frame itself, so scripts and styles are moved into the chapter and the rest is reported.

import std/[os, strutils]
import ./mustachetags, ./protocol, ./sites, ../mustachepkg/values, ../nimib/[themes, types]

const
  layoutPartials = ["document", "main", "toc", "source_section", "show_source_script"]
  textPartials = ["header", "header_left", "header_center", "header_right", "left", "right", "footer", "footer_left",
    "footer_center", "footer_right"]
  frameHint = "Galley draws the page around the chapter; change it with Galley's templates or a stylesheet"

proc addFramePartials*(doc: var NbDoc) =
  ## Defines the partials that a book may expect to exist, so that it can append to them.
  for name in @layoutPartials & @textPartials & @["head", "head_other"]:
    doc.partials[name] = ""
  doc.partials["document"] = document

proc frameContext(doc: NbDoc): Context =
  result = castValue("").derive(doc.context)
  result["root_url"] = doc.context["path_to_root"].castStr.strip(leading = false, chars = {'/'})
  result.searchDirs doc.templateDirs
  result.searchTable doc.partials

func extendsDocument(partial: string): bool =
  ## Whether the partial was made from Galley's `document`, and not written as a whole page.
  document.splitLines[2] in partial

func scriptsAndStyles(html: string): string =
  let lowerCaseHtml = html.toLowerAscii
  var position = lowerCaseHtml.find('<')
  while position >= 0:
    var next = position + 1
    for (opener, closer) in {"<!--": "-->", "<script": "</script>", "<style": "</style>", "<link": ">"}:
      if lowerCaseHtml.continuesWith(opener, position):
        let stop = lowerCaseHtml.find(closer, position)
        next = if stop < 0: html.len else: stop + closer.len
        if opener != "<!--":
          result.add html[position ..< next] & "\n"
    position = lowerCaseHtml.find('<', next)

proc partialSite(doc: NbDoc, name: string): Site =
  ## Where the partial comes from. A table cannot record where it was changed, so the page's text is searched.
  let file = partialFile(doc.templateDirs, name)
  if file != "":
    return (absolutePath(file), 1, 0)
  if doc.partials.getOrDefault(name) == doc.origin.themePartials.getOrDefault(name):
    return doc.origin.themeSite
  var number = 0
  for line in doc.source.splitLines:
    inc number
    if "partials" in line and '"' & name & '"' in line:
      return (doc.thisFile.string, number, 0)
  doc.origin.site

proc appendedToMain(context: Context): string =
  ## What the book has appended to the partial "main". The result is empty if the book lays out the blocks itself.
  result = context.read("main").replace(main)
  if "{{#blocks" in result.replace(" "):
    result = ""

proc frameAdditions*(doc: NbDoc): tuple[before, after: string, site: Site] =
  ## The HTML that the book adds to the page's head, and to the end of its body.
  let context = doc.frameContext
  let partial = context.read("document")
  result.site = doc.origin.site
  for name in ["main", "document", "head_other", "head"]:
    if context.read(name) notin ["", document, head, main]:
      result.site = doc.partialSite(name)
  try:
    let html = (if partial.extendsDocument: partial else: document).render(context)
    let bodyStart = if "</head>" in html: html.rfind("</head>") else: html.len
    result.before = scriptsAndStyles(html[0 ..< bodyStart])
    result.after = context.appendedToMain.render(context) & scriptsAndStyles(html.substr(bodyStart))
    if "<meta" in html or "<title" in html:
      report Severity.note, "Galley takes only scripts, styles and links from the page's head", frameHint, result.site
  except MustacheError as error:
    report Severity.error, "the partials around the chapter cannot be rendered: " & error.msg,
      "correct the mustache tags in the partial", result.site

proc reportUnused*(doc: NbDoc) =
  ## Reports the partials and the values that have had no effect. A theme gets one note for all of them.
  var ofTheme: seq[string]
  let context = doc.frameContext
  for name in @layoutPartials & @textPartials:
    if context.read(name) in ["", document, main, header] or name == "main" and context.appendedToMain != "":
      continue
    let site = doc.partialSite(name)
    if site == doc.origin.themeSite:
      ofTheme.add "the partial \"" & name & "\""
    elif name in textPartials:
      report Severity.warning, "Galley does not show the partial \"" & name & "\"", frameHint, site
    elif context.read(name).extendsDocument:
      report Severity.note, "Galley takes only scripts, styles and links from the partial \"document\"", frameHint, site
    else:
      report Severity.note, "the partial \"" & name & "\" has no effect in Galley", frameHint, site
  for key in doc.context.unreadKeys:
    let site = doc.context.assignmentSite(key)
    if key in doc.origin.themeKeys and site.filename == doc.origin.themeSite.filename:
      ofTheme.add "the value \"" & key & "\""
    else:
      report Severity.note, "the value \"" & key & "\" has no effect in Galley", frameHint, site
  if ofTheme.len > 0:
    report Severity.note, "some of what the theme " & doc.origin.themeName & " sets has no effect in Galley, " &
      "such as " & ofTheme[0], frameHint, doc.origin.themeSite
