<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/variables/README.html</loc></url>
<url><loc>https://example.com/variables/deep/blocks.html</loc></url>
<url><loc>https://example.com/variables/broken.html</loc></url>
</urlset>
