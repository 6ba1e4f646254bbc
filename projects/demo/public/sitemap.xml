<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <url>
    <loc>https://shop.example/</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/"/>
  </url>
  <url>
    <loc>https://shop.example/de</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/"/>
  </url>
  <url>
    <loc>https://shop.example/ar</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/"/>
  </url>
  <url>
    <loc>https://shop.example/bag</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/bag"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de/tasche"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar/bag"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/bag"/>
  </url>
  <url>
    <loc>https://shop.example/de/tasche</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/bag"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de/tasche"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar/bag"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/bag"/>
  </url>
  <url>
    <loc>https://shop.example/ar/bag</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/bag"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de/tasche"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar/bag"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/bag"/>
  </url>
  <url>
    <loc>https://shop.example/terms</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/terms"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de/agb"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar/%D8%A7%D9%84%D8%B4%D8%B1%D9%88%D8%B7"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/terms"/>
  </url>
  <url>
    <loc>https://shop.example/de/agb</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/terms"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de/agb"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar/%D8%A7%D9%84%D8%B4%D8%B1%D9%88%D8%B7"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/terms"/>
  </url>
  <url>
    <loc>https://shop.example/ar/%D8%A7%D9%84%D8%B4%D8%B1%D9%88%D8%B7</loc>
    <xhtml:link rel="alternate" hreflang="en" href="https://shop.example/terms"/>
    <xhtml:link rel="alternate" hreflang="de" href="https://shop.example/de/agb"/>
    <xhtml:link rel="alternate" hreflang="ar" href="https://shop.example/ar/%D8%A7%D9%84%D8%B4%D8%B1%D9%88%D8%B7"/>
    <xhtml:link rel="alternate" hreflang="x-default" href="https://shop.example/terms"/>
  </url>
</urlset>
