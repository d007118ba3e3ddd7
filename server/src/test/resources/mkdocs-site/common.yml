site_name: !ENV [TIDES_NAME, Tides]
site_description: Replaced by the file that inherits this one
site_url: !ENV [TIDES_URL, "https://example.org/"]
use_directory_urls: !ENV [TIDES_DIRECTORY_URLS, true]
docs_dir: pages
site_dir: public
repo_url: https://github.com/harbour/tides
edit_uri: edit/trunk/pages/
copyright: Written &amp; kept by <a href="https://example.org/crew">the crew</a>
extra_css:
  - style/extra.css
extra_javascript:
  - script/extra.js

theme:
  name: material
  # Material 9 has these links only if it is asked.
  features: [content.action.edit, navigation.footer]
  language: de
  font: false
  logo: img/buoy.svg
  favicon: img/flag.svg
  palette:
    primary: teal
    accent: amber

plugins:
  - search
  - redirects:
      redirect_maps:
        start.md: guide/first steps.md
        old/linking.md: guide/links.md#images
        old/README.md: guide/README.md
        forum.md: https://example.org/forum

markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - smarty
  - toc:
      permalink: true
  - pymdownx.arithmatex:
      generic: true
  - pymdownx.betterem
  - pymdownx.caret
  - pymdownx.details
  - pymdownx.emoji:
      emoji_index: !!python/name:materialx.emoji.twemoji
      emoji_generator: !!python/name:materialx.emoji.to_svg
      options:
        # Debian's package finds Material's icons only if it is told where they are.
        custom_icons: [/usr/share/mkdocs/themes/material/.icons]
  - pymdownx.highlight
  - pymdownx.inlinehilite
  - pymdownx.keys
  - pymdownx.magiclink:
      repo_url_shorthand: true
      repo_url_shortener: true
      user: harbour
      repo: tides
  - pymdownx.mark
  - pymdownx.smartsymbols
  - pymdownx.snippets:
      base_path: [snippets]
      auto_append: [glossary.md]
      check_paths: true
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: mermaid
          format: !!python/name:pymdownx.superfences.fence_code_format
  - pymdownx.tabbed:
      alternate_style: true
  - pymdownx.tasklist:
      custom_checkbox: true
  - pymdownx.tilde
