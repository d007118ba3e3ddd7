<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/stable/index.html</loc></url>
<url><loc>https://example.com/stable/code/java.html</loc></url>
<url><loc>https://example.com/stable/code/python.html</loc></url>
<url><loc>https://example.com/stable/code/shell.html</loc></url>
<url><loc>https://example.com/stable/glossary.html</loc></url>
</urlset>
