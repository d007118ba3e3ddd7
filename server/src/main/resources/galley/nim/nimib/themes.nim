## nimib's theme procedures and constants. Galley draws the page around the chapter, so most constants are only
## comments that say so.

import ./types, ../galley/[protocol, sites]
from ../mustachepkg/values import assignValue

const
  document* = """
<html>
<head>
{{! Galley takes the scripts and styles from this partial. }}
{{> head}}
{{> head_other}}
{{#additional_css}}<link rel="stylesheet" href="{{root_url}}/{{.}}">{{/additional_css}}
</head>
<body>
<main></main>
{{#additional_js}}<script src="{{root_url}}/{{.}}"></script>{{/additional_js}}
</body>
</html>"""
  head* = "<head>{{&stylesheet}}{{&nb_style}}</head>"
  main* = "<main>{{#blocks}}{{&.}}{{/blocks}}</main>"
  latex* = "<!-- Galley loads its own copy of KaTeX, which typesets the formulas of this page. -->"
  highlightJsTags* = "<!-- Galley highlights code itself. -->"
  styledByGalley = "<!-- Galley's own styles apply. -->"
  waterLight* = styledByGalley
  waterDark* = styledByGalley
  atomOneLight* = styledByGalley
  androidStudio* = styledByGalley
  nbStyle* = styledByGalley
  drawnByGalley = "<!-- Galley draws this part of the page. -->"
  faviconWhale* = drawnByGalley
  header* = drawnByGalley
  homeLink* = drawnByGalley
  githubLink* = drawnByGalley
  githubLogoLight* = drawnByGalley
  githubLogoDark* = drawnByGalley
  footer* = drawnByGalley
  madeWithNimib* = drawnByGalley
  showSourceButton* = drawnByGalley
  sourceSection* = drawnByGalley
  showSourceScript* = drawnByGalley

func optOut*(content, keyword: string): string =
  ## A partial that shows `content` unless the context has `keyword`.
  "{{^" & keyword & "}}" & content & "{{/" & keyword & "}}"

proc useDefault*(doc: var NbDoc) =
  doc.context["path_to_here"] = doc.thisFileRel.string
  doc.context["source"] = doc.source
  doc.partials["head"] = head

proc noTheme*(doc: var NbDoc) =
  discard

proc useLatex*(doc: var NbDoc) =
  doc.context["latex"] = latex

template `title=`*(doc: var NbDoc, text: string) =
  assignValue(doc.context, "title", castValue(text), statementSite())

template darkMode*(doc: var NbDoc) =
  report Severity.note, "darkMode has no effect in Galley",
    "the reader chooses the colours, starting from the book's default theme", statementSite()

template disableHighlightJs*(doc: var NbDoc) =
  report Severity.note, "disableHighlightJs has no effect in Galley", "Galley highlights code itself", statementSite()
